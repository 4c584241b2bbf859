import type { Failure } from './failure.js';
import type { Issue } from './issue.js';
import type { Place } from './place.js';
import type { Wording } from './wording.js';

/** A line of the message tree: a failure, or the heading of a group of them. */
export interface MessageNode extends Issue {
  readonly children: MessageNode[];
  getChildren(): MessageNode[];
}

/** Groups worded failures by their paths. A group of one has no heading, and no line stands twice. */
export function growTree(
  failures: readonly Failure[],
  wording: Wording,
  root: unknown,
): MessageNode {
  const groupsAt = (members: readonly Failure[], depth: number): MessageNode[] => {
    const groups = new Map<string, Failure[]>();
    for (const member of members) {
      const key = member.place.path[depth];
      const name = key === undefined ? `=${member.issue?.message}` : `.${key}`;
      const group = groups.get(name);
      if (group === undefined) groups.set(name, [member]);
      else if (key !== undefined) group.push(member);
    }
    return [...groups.values()].map((group) => subtree(group, depth + 1));
  };

  const subtree = (members: readonly Failure[], depth: number): MessageNode => {
    const [first] = members as [Failure];
    if (members.length === 1) return leaf(first);
    let { place } = first;
    while (place.up !== undefined && place.path.length > depth) place = place.up;
    return group(groupsAt(members, depth), place, 'allOf');
  };

  const group = (
    lines: MessageNode[],
    place: Place,
    word: 'allOf' | 'alternative',
  ): MessageNode => {
    if (lines.length === 1) return lines[0] as MessageNode;
    const message = wording.word(word, wording.name(place, root));
    return toNode({ id: 'allOf', path: [...place.path], message, params: {} }, lines);
  };

  const leaf = (failure: Failure): MessageNode => {
    const { place, input, detail } = failure;
    const issue = failure.issue as Issue;
    const branches = detail?.branches ?? [];
    // The issue's own sentence already names the first failure of each alternative.
    if (
      branches.every(({ length }) => length < 2) ||
      wording.override(failure, issue.id) !== undefined
    ) {
      return toNode(issue, []);
    }
    const options = branches.map((branch) =>
      group(groupsAt(branch, place.path.length), place, 'alternative'),
    );
    const distinct = new Map(options.map((option) => [printTree(option), option]));
    const message = wording.stock(failure, wording.name(place, input));
    return toNode({ ...issue, message }, [...distinct.values()]);
  };

  return subtree(failures, 0);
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
