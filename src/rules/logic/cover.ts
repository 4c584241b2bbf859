import type { Draft } from '../../builder/draft.js';
import type { Instance } from '../../engine/body.js';
import type { Node } from '../../engine/node.js';
import { Optional } from '../../engine/nodes/optional.js';
import { EMPTIES, type Empty } from '../../values/empty.js';

/** Lets empty values past a whole chain. Unless the cover is `firm`, a default gets them first. */
export function cover(draft: Draft, skips: readonly Empty[], reason: Instance, firm = false): void {
  draft.covers.push({ skips, firm, reason });
  draft.cover = wrap;
}

function wrap(node: Node, { covers, filled }: Draft): Node {
  const skips = EMPTIES.filter((empty) =>
    covers.some(({ skips, firm }) => skips.includes(empty) && (firm || !filled.has(empty))),
  );
  const [first] = covers;
  return first === undefined || skips.length === 0 ? node : new Optional(node, skips, first.reason);
}
