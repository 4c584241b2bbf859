import type { Place } from '../messages/place.js';
import type { Outcome } from './outcome.js';

interface Entry {
  readonly source: unknown;
  readonly role: unknown;
  readonly value: unknown;
  readonly outcome: Outcome;
}

/** What a run has already worked out, by place. */
export class Memo {
  readonly #entries = new Map<string, Entry[]>();

  /** Does `work` unless the same source did it in this role, at this place, for the same value. */
  once(
    key: Omit<Entry, 'outcome'>,
    place: Place,
    same: (a: unknown, b: unknown) => boolean,
    work: () => Outcome,
  ): Outcome {
    const position = JSON.stringify(place.path);
    const entries = this.#entries.get(position) ?? [];
    this.#entries.set(position, entries);
    const known = entries.find(
      ({ source, role, value }) =>
        source === key.source && role === key.role && same(value, key.value),
    );
    if (known !== undefined) return known.outcome;
    const outcome = work();
    entries.push({ ...key, outcome });
    return outcome;
  }
}
