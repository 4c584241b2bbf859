import { v as standard } from 'claimcheck';
import { npmRules } from './npm-rules.js';

const v = standard.with(npmRules);

const dependencies = v.record(v.packageName(), v.stringType()).undefinable();

export const manifest = v
  .shape({
    name: v.packageName(),
    version: v.version(),
    description: v.stringType().undefinable(),
    license: v.stringType().notEmpty(),
    author: v.person().undefinable(),
    contributors: v.arrayOf(v.person()).undefinable(),
    homepage: v.url().undefinable(),
    keywords: v.arrayOf(v.stringType()).unique().undefinable(),
    type: v.in(['module', 'commonjs']).undefinable(),
    engines: v.record(v.stringType(), v.stringType()).undefinable(),
    dependencies,
    peerDependencies: dependencies,
  })
  .named('the manifest');
