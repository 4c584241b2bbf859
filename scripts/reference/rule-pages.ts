import type { RuleTemplates } from '../../src/messages/locale.js';
import type { GroupEntry, RuleEntry } from './catalogue.js';
import { blocks, code, table } from './markdown.js';

const NOTICE =
  '<!-- Generated from src/rules by `npm run reference`. Edit the source, not this page. -->';

export function indexPage(groups: readonly GroupEntry[]): string {
  const count = groups.flatMap(({ rules }) => rules).length;
  return blocks(
    NOTICE,
    '# Rules',
    `There are ${count} rules in ${groups.length} groups. Each is a method of \`v\` and of every chain.`,
    [
      '- Nothing is coerced: `null`, `undefined`, booleans, arrays and objects never pass as text or as numbers.',
      "- A _numeric_ is a number other than `NaN`, a bigint, or a plain decimal string such as `'-1.5'` or `'1e3'`.",
      '- A format takes only strings, and must match the whole string.',
      '- Codes and national numbers pass in either case, and with the spaces, dots and hyphens that people write inside them.',
      '- A wrong argument throws a `ComponentException` when the chain is built.',
      '- Under each rule are its message templates. A variant takes the place of the usual message in the case that it is named for.',
    ].join('\n'),
    ...groups.map((group) =>
      blocks(
        `## [${group.name}](${group.name}.md)`,
        group.description +
          (group.isStandard ? '' : ` From ${code(group.entryPoint)} or \`claimcheck/all\`.`),
        links(group, `${group.name}.md`),
      ),
    ),
  );
}

export function groupPage(group: GroupEntry): string {
  const { name, description, entryPoint, isStandard, rules } = group;
  const statement = code(`import { ${name} } from '${entryPoint}'`);
  const source = isStandard
    ? `They are part of \`v\`. For a builder of your own, ${statement}.`
    : `Use the \`v\` of \`claimcheck/all\`, or ${statement} and call ${code(`v.with(${name})`)}.`;
  return blocks(
    NOTICE,
    `# Rules: ${name}`,
    `${description} ${source} See also [all the rules](README.md).`,
    links(group, ''),
    ...rules.map(section),
  );
}

function links({ rules }: GroupEntry, page: string): string {
  return rules.map(({ name }) => `[${name}](${page}#${name.toLowerCase()})`).join(', ');
}

function section(rule: RuleEntry): string {
  return blocks(
    `## ${rule.name}`,
    ...rule.signatures.map(code),
    rule.description,
    rule.aliases.map((alias) => `Also named ${code(alias)}.`).join(' '),
    ...rule.examples.map((example) => ['```ts', example, '```'].join('\n')),
    rule.templates ? messages(rule.templates) : '',
  );
}

function messages({ default: usual, negative, ...variants }: RuleTemplates): string {
  const rows = Object.entries(variants).flatMap(([name, wording]) =>
    typeof wording === 'string'
      ? [[name, code(wording)]]
      : [
          [name, code(wording.default)],
          [`${name}, negative`, code(wording.negative)],
        ],
  );
  return table(
    ['Template', 'Message'],
    [['default', code(usual)], ['negative', code(negative)], ...rows],
  );
}
