import { v } from 'claimcheck';

export const signup = v.shape({
  name: v.trim().length(2, 20),
  age: v.toInt().min(18),
  address: v.shape({ city: v.stringType().notEmpty() }),
  tags: v.arrayOf(v.stringType().length(1, 5)),
});

export const freeName = v.shape({
  name: v.stringType().callbackAsync(async (name) => name !== 'taken' || 'That name is taken'),
});

export const good = { name: ' Ada ', age: '36', address: { city: 'London' }, tags: ['maths'] };
export const clean = { name: 'Ada', age: 36, address: { city: 'London' }, tags: ['maths'] };
export const bad = { name: 'A', age: '36', address: { city: '' }, tags: ['ok', 'far too long'] };

export const badIssues = [
  { path: ['name'], message: 'name must have a length between 2 and 20' },
  { path: ['address', 'city'], message: 'address.city must not be empty' },
  { path: ['tags', 1], message: 'tags.1 must have a length between 1 and 5' },
];
