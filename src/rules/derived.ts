import type { Body, Instance } from '../engine/body.js';
import type { Node } from '../engine/node.js';
import { Convert } from '../engine/nodes/convert.js';
import { Probe } from '../engine/nodes/probe.js';
import { sequence } from '../engine/nodes/sequence.js';

/** Runs a node on something derived from the value, and hands on the value itself. */
export function derived(self: Instance, derivation: Body, node: Node): Node {
  const { params, variant } = self.body;
  return new Probe(sequence([new Convert(self.rule, { params, variant, ...derivation }), node]));
}
