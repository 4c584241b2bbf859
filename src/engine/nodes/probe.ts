import type { Place } from '../../messages/place.js';
import type { Code, Site } from '../compiler/code.js';
import type { Context } from '../context.js';
import { NO_NODES, type Node } from '../node.js';
import { FAILED, type Outcome } from '../outcome.js';
import { Wrapper } from './wrapper.js';

/** Keeps a node's verdict and failures, but hands on the value as it came. */
export class Probe extends Wrapper {
  readonly effect = 'probe';

  override get carriers(): readonly Node[] {
    return NO_NODES;
  }

  walk(value: unknown, place: Place, context: Context): Outcome {
    const outcome = context.apart.walk(this.inner, value, place, false);
    return context.after(outcome, (output) => (output === FAILED ? FAILED : value));
  }

  override emit(code: Code, site: Site): string {
    code.emit(this.inner, { ...site, want: false });
    return site.input;
  }
}
