import type { Instance } from '../../engine/body.js';
import type { Code, Site } from '../../engine/compiler/code.js';
import { Test } from '../../engine/nodes/test.js';

type Holds = (value: unknown, parent: unknown) => boolean;

/** A test that needs only the object around its value, and so compiles to a direct call. */
export class SiblingTest extends Test {
  readonly #holds: Holds;

  constructor({ rule, body }: Instance, holds: Holds) {
    super(rule, {
      ...body,
      guarded: true,
      testInContext: (value, { parent }) => holds(value, parent),
    });
    this.#holds = holds;
  }

  override emit(code: Code, site: Site): string {
    const { holder } = site.place;
    if (holder === undefined) return super.emit(code, site);
    const call = `${code.constant(this.#holds)}(${site.input}, ${holder})`;
    code.line(`if (!${call}) ${code.failure(this, site)}`);
    return site.input;
  }
}
