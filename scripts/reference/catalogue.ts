import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { RuleTemplates } from '../../src/messages/locale.js';
import { readGroups, type GroupComments, type RuleComment } from './doc-comments.js';
import { readSignatures } from './signatures.js';

export interface RuleEntry extends RuleComment {
  readonly aliases: readonly string[];
  readonly signatures: readonly string[];
  readonly templates: RuleTemplates | undefined;
}

export interface GroupEntry extends GroupComments {
  /** The module that exports the group as a package. */
  readonly entryPoint: string;
  /** Whether the `v` of the main entry point has it. */
  readonly isStandard: boolean;
  readonly rules: readonly RuleEntry[];
}

type Packages = Record<string, Record<string, { templates?: RuleTemplates }>>;

/** Every rule with its comment, its signatures and its templates. The main entry's groups come first. */
export async function readCatalogue(root: string): Promise<GroupEntry[]> {
  const folder = join(root, 'src/rules');
  const load = (...path: string[]): Promise<Packages> =>
    import(pathToFileURL(join(folder, ...path)).href);
  const groups = readGroups(folder);
  const standard = await load('index.ts');
  const signatures = readSignatures(
    root,
    groups.map(({ name }) => name),
  );

  const entries = await Promise.all(
    groups.map(async (group) => {
      const definitions = (await load(group.name, 'index.ts'))[group.name];
      const isStandard = group.name in standard;
      const rules = group.rules
        .filter(({ aliasOf }) => aliasOf === undefined)
        .map((rule) => ({
          ...rule,
          aliases: group.rules
            .filter(({ aliasOf }) => aliasOf === rule.name)
            .map(({ name }) => name),
          signatures: signatures.get(rule.name) ?? [],
          templates: definitions?.[rule.name]?.templates,
        }))
        .sort((a, b) => a.name.localeCompare(b.name, 'en'));
      const entryPoint = `claimcheck/${isStandard ? 'rules' : group.name}`;
      return { ...group, entryPoint, isStandard, rules };
    }),
  );
  return entries.sort((a, b) => Number(b.isStandard) - Number(a.isStandard));
}
