import { sValidator } from '@hono/standard-validator';
import { v } from 'claimcheck';
import { Hono } from 'hono';
import { bad, badIssues, clean, freeName, good, signup } from './signup.js';

const app = new Hono()
  .post('/signup', sValidator('json', signup), (c) => c.json(c.req.valid('json')))
  .post('/reserve', sValidator('json', freeName), (c) => c.json(c.req.valid('json')))
  .get('/list', sValidator('query', v.shape({ page: v.toInt() })), (c) =>
    c.json(c.req.valid('query')),
  );

async function ask(path, body?) {
  const init = body && {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  };
  const response = await app.request(path, init);
  return [response.status, JSON.parse(await response.text())];
}

test('a handler gets the output', async () => {
  expect(await ask('/signup', good)).toEqual([200, clean]);
  expect(await ask('/list?page=2')).toEqual([200, { page: 2 }]);
});

test('bad input is a 400 with the issues', async () => {
  expect(await ask('/signup', bad)).toMatchObject([400, { error: badIssues }]);
});

test('async chains are waited for', async () => {
  expect(await ask('/reserve', { name: 'free' })).toEqual([200, { name: 'free' }]);
  expect(await ask('/reserve', { name: 'taken' })).toMatchObject([
    400,
    { error: [{ path: ['name'], message: 'That name is taken' }] },
  ]);
});
