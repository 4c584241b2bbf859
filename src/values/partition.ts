/** A node of a graph, with the edges that lead to it. */
export interface Vertex {
  /** The vertices that it cannot yet be told from. */
  block: Set<Vertex>;
  readonly edges: [from: Vertex, label: number][];
}

/**
 * Splits blocks until the vertices of each have the same edges into every block. This is Hopcroft's
 * refinement: it needs no recursion, cycles are nothing special to it, and it takes n log n steps.
 */
export function refine(blocks: Set<Vertex>[]): void {
  for (let splitter = blocks.pop(); splitter !== undefined; splitter = blocks.pop()) {
    const labels = new Map<Vertex, number[]>();
    for (const { edges } of splitter) {
      for (const [from, label] of edges) if (from.block.size > 1) add(labels, from, label);
    }
    const touched = new Map<Set<Vertex>, Vertex[]>();
    for (const vertex of labels.keys()) add(touched, vertex.block, vertex);

    for (const [block, vertices] of touched) {
      const alike = new Map<unknown, Vertex[]>();
      for (const vertex of vertices) add(alike, labels.get(vertex)?.sort().join(), vertex);
      // Only the largest group can move others out of the block, so it must come last.
      for (const group of [...alike.values()].sort((a, b) => a.length - b.length)) {
        if (group.length < block.size) blocks.push(split(block, group));
      }
    }
  }
}

/** Parts a group from the rest of its block. The smaller side moves, and is all that needs a look. */
function split(block: Set<Vertex>, group: readonly Vertex[]): Set<Vertex> {
  const members = new Set(group);
  const moved =
    2 * group.length <= block.size ? members : new Set([...block].filter((v) => !members.has(v)));
  for (const vertex of moved) {
    block.delete(vertex);
    vertex.block = moved;
  }
  return moved;
}

function add<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [item]);
  else list.push(item);
}
