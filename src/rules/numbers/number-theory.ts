// With these witnesses, Miller-Rabin makes no mistake below 3.3 × 10^24 (Sorenson and Webster).
const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
export const PRIME_DIGITS = 24;

/** Exact for numbers of up to `PRIME_DIGITS` digits. */
export function isPrime(n: bigint): boolean {
  if (n < 2n || WITNESSES.some((prime) => n % prime === 0n)) return WITNESSES.includes(n);
  let odd = n - 1n;
  while (odd % 2n === 0n) odd /= 2n;
  return WITNESSES.every((witness) => {
    let x = power(witness, odd, n);
    if (x === 1n) return true;
    for (let exponent = odd; exponent < n - 1n; exponent *= 2n, x = (x * x) % n) {
      if (x === n - 1n) return true;
    }
    return false;
  });
}

export function isSquare(n: bigint): boolean {
  if (n < 2n) return n >= 0n;
  // Newton's method, which falls to the root from any start above it.
  let root = 1n << BigInt(2 * n.toString(16).length);
  for (let square = root * root; square > n; square = root * root) root = (root + n / root) / 2n;
  return root * root === n;
}

function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    result = (result * result * (bit === '1' ? base : 1n)) % modulus;
  }
  return result;
}
