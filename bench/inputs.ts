// Varied inputs from a seeded generator, so that every library meets the same ones.

let state = 1;

export function below(limit: number): number {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}

export function pick<T>(choices: ArrayLike<T>): T {
  return choices[below(choices.length)] as T;
}

function text(alphabet: string, min: number, max = min): string {
  return Array.from({ length: min + below(max - min + 1) }, () => pick(alphabet)).join('');
}

const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const hex = (length: number): string => text('0123456789abcdef', length);
const word = (): string => text(LOWER, 3, 9);

export const username = (): string => text(`${LOWER}ABCDEFGH0123456789`, 4, 16);
export const badUsername = (): unknown => pick(['ab', `${word()} ${word()}`, `${word()}!`, 42]);
export const email = (): string => `${word()}.${word()}@${word()}.${pick(['com', 'org', 'de'])}`;

export const signup = (): Record<string, unknown> => ({
  id: `${hex(8)}-${hex(4)}-4${hex(3)}-${pick('89ab')}${hex(3)}-${hex(12)}`,
  username: username(),
  email: email(),
  age: 18 + below(80),
  role: pick(['admin', 'editor', 'viewer']),
  newsletter: below(2) === 0,
  tags: Array.from({ length: below(5) }, word),
});

export const SIGNUP_FAULTS: Record<string, () => unknown> = {
  id: () => hex(32),
  username: () => `${word()}!`,
  email: () => `${word()}.example.org`,
  age: () => below(18),
  role: word,
  newsletter: () => 'yes',
  tags: () => [word(), text(LOWER, 30)],
};

export interface Order {
  id: number;
  customer: { name: string; vip: boolean; address: Record<string, string> };
  lines: Record<string, unknown>[];
}

export const order = (): Order => ({
  id: 1 + below(1e6),
  customer: {
    name: `${word()} ${word()}`,
    vip: below(2) === 0,
    address: { street: `${below(200)} ${word()} Street`, city: word(), zip: hex(5) },
  },
  lines: Array.from({ length: 20 }, () => ({
    sku: hex(8),
    quantity: 1 + below(9),
    price: (1 + below(9999)) / 100,
    gift: below(2) === 0,
  })),
});

export const form = (): Record<string, unknown> => {
  const password = text(LOWER, 10, 16);
  return {
    name: word(),
    email: email(),
    gender: pick(['female', 'male', 'other']),
    phone: text('0123456789', 10),
    age: String(18 + below(80)),
    password,
    password2: password,
  };
};
