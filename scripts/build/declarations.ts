import { join, posix, relative } from 'node:path';
import ts from 'typescript';
import { entryPoints, ROOT, SOURCE } from './entry-points.js';
import type { Files } from './es-modules.js';

/** The declarations that the entry points lead to, once `@internal` members are stripped. */
export function declarations(): Files {
  const emitted = emit();
  const reached: Files = new Map();
  const paths = new Set(entryPoints.map(({ module }) => `${module}.d.ts`));
  for (const path of paths) {
    const text = emitted.get(path);
    if (text === undefined) throw new Error(`${path} is imported, but has no source`);
    reached.set(path, text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (!fileName.startsWith('.')) continue;
      paths.add(posix.join(posix.dirname(path), fileName.replace(/\.js$/, '.d.ts')));
    }
  }
  return reached;
}

function emit(): Files {
  const config: unknown = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile).config;
  const program = ts.createProgram(
    entryPoints.map(({ source }) => source),
    {
      ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options,
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      // Every install from git waits for this, and `npm run typecheck` does the checking.
      noCheck: true,
    },
  );
  const files: Files = new Map();
  const { diagnostics } = program.emit(undefined, (path, text) => {
    files.set(relative(SOURCE, path).replaceAll('\\', '/'), text);
  });
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  }
  return files;
}
