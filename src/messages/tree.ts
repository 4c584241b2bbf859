import type { Failure } from './failure.js';
import type { Issue, PathKey } from './issue.js';
import type { Wording } from './wording.js';

/** A line of the message tree: a failure, or the heading of a group of them. */
export interface MessageNode extends Issue {
  readonly children: MessageNode[];
  getChildren(): MessageNode[];
}

export interface Worded {
  readonly failure: Failure;
  readonly issue: Issue;
}

/** Groups failures by their paths. A group of one has no heading, and no line stands twice. */
export function growTree(worded: readonly Worded[], wording: Wording, root: unknown): MessageNode {
  const groupsAt = (members: readonly Worded[], depth: number): MessageNode[] => {
    const groups = new Map<string, Worded[]>();
    for (const member of members) {
      const key: PathKey | undefined = member.issue.path[depth];
      const name = key === undefined ? `=${member.issue.message}` : `.${key}`;
      const group = groups.get(name);
      if (group === undefined) groups.set(name, [member]);
      else if (key !== undefined) group.push(member);
    }
    return [...groups.values()].map((group) => subtree(group, depth + 1));
  };

  const subtree = (members: readonly Worded[], depth: number): MessageNode => {
    const [first] = members as [Worded];
    if (members.length === 1) return leaf(first);
    const children = groupsAt(members, depth);
    if (children.length === 1) return children[0] as MessageNode;
    let { place } = first.failure;
    while (place.up !== undefined && place.path.length > depth) place = place.up;
    const message = wording.word('allOf', wording.name(place, root));
    return toNode({ id: 'allOf', path: [...place.path], message, params: {} }, children);
  };

  const leaf = ({ failure, issue }: Worded): MessageNode => {
    const branches = failure.detail?.branches ?? [];
    // The issue's own sentence already names the first failure of each alternative.
    if (
      branches.every(({ length }) => length < 2) ||
      wording.override(failure, issue.id) !== undefined
    ) {
      return toNode(issue, []);
    }
    const issues = (issue.children ?? []).values();
    const options = branches.map((branch) => {
      const members = branch.map((each) => ({
        failure: each,
        issue: issues.next().value as Issue,
      }));
      const lines = groupsAt(members, issue.path.length);
      const message = wording.word('alternative', '');
      const group = { id: 'allOf', path: issue.path, message, params: {} };
      return lines.length === 1 ? (lines[0] as MessageNode) : toNode(group, lines);
    });
    const distinct = new Map(options.map((option) => [printTree(option), option]));
    const message = wording.stock(failure, wording.name(failure.place, failure.input));
    return toNode({ ...issue, message }, [...distinct.values()]);
  };

  return subtree(worded, 0);
}

export function printTree(node: MessageNode, indent = ''): string {
  const below = node.children.map((child) => `\n${printTree(child, `${indent}  `)}`);
  return `${indent}- ${node.message}${below.join('')}`;
}

function toNode(issue: Issue, children: MessageNode[]): MessageNode {
  // Not enumerable, so that a node still compares and prints as data.
  const getChildren = { value: (): MessageNode[] => children };
  return Object.defineProperty({ ...issue, children }, 'getChildren', getChildren) as MessageNode;
}
