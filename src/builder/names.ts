// Other tools look for these to tell what an object is. tRPC would call one in place of validating.
const PROBES =
  /^(?:[_$@~]|(?:then|toJSON|parse|parseAsync|validateSync|create|assert|asymmetricMatch|nodeType)$)/;

/** A closed list: methods that are added later give way to a user's rule of the same name. */
const METHODS =
  /^(?:(?:validate|check|claim|report)(?:Async)?|message|code|meta|named|templated|sensitive|describe|bail|input|pick|omit|extend|partial|with|configure|ref)$/;

export function isProbe(name: string): boolean {
  return PROBES.test(name);
}

export function isReserved(name: string): boolean {
  return isProbe(name) || METHODS.test(name) || name in Object.prototype;
}

/** The rule that a name most likely stands for: one in another case, short of `Type`, or mistyped. */
export function nearestName(name: string, names: readonly string[]): string | undefined {
  const wanted = fold(name);
  const slips = wanted.length < 4 ? 0 : wanted.length < 9 ? 1 : 2;
  for (let allowed = 0; allowed <= slips; allowed++) {
    const found = names.find(
      (each) => isWithin(wanted, fold(each), allowed) || fold(each) === `${wanted}type`,
    );
    if (found !== undefined) return found;
  }
  return undefined;
}

function fold(name: string): string {
  return name.toLowerCase().replaceAll('_', '');
}

/** Whether that many letters added, dropped, changed or swapped turn one word into the other. */
function isWithin(a: string, b: string, slips: number): boolean {
  if (a === b) return true;
  if (slips === 0 || Math.abs(a.length - b.length) > slips) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const skipping = (inA: number, inB: number): boolean =>
    isWithin(a.slice(at + inA), b.slice(at + inB), slips - 1);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at];
  return skipping(1, 1) || skipping(1, 0) || skipping(0, 1) || (isSwap && skipping(2, 2));
}
