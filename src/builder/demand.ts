import { ComponentException } from '../messages/exceptions.js';

/** Throws for a mistake in a definition. The builder puts the rule's name before the message. */
export function demand(condition: unknown, message: string): asserts condition {
  if (!condition) throw new ComponentException(message);
}
