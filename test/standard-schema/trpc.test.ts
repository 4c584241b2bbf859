import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { v } from 'claimcheck';
import { bad, badIssues, clean, freeName, good, signup } from './signup.js';

const { router, procedure } = initTRPC.create();
const app = router({
  signup: procedure.input(signup).mutation(({ input }) => input),
  reserve: procedure.input(freeName).mutation(({ input }) => input.name),
  login: procedure.input(v.stringType().length(12, 128)).mutation(() => 'welcome'),
  profile: procedure
    .output(v.shape({ name: v.stringType() }))
    .query(() => ({ name: 'Ada', passwordHash: 'secret' })),
});
const caller = app.createCaller({});

test('a procedure gets the output', async () => {
  expect(await caller.signup(good)).toEqual(clean);
});

test('bad input is a BAD_REQUEST with the issues', async () => {
  await expect(caller.signup(bad)).rejects.toMatchObject({
    code: 'BAD_REQUEST',
    cause: { issues: badIssues },
  });
});

test('async chains are waited for', async () => {
  expect(await caller.reserve({ name: 'free' })).toBe('free');
  await expect(caller.reserve({ name: 'taken' })).rejects.toThrow('That name is taken');
});

test('an output chain strips what it does not declare', async () => {
  expect(await caller.profile()).toEqual({ name: 'Ada' });
});

test('the answer to a client does not quote a root value', async () => {
  const req = new Request('http://localhost/login', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '"hunter2"',
  });
  const response = await fetchRequestHandler({ endpoint: '', router: app, req });
  const text = await response.text();
  expect(response.status).toBe(400);
  expect(text).toContain('This value must have a length between 12 and 128');
  expect(text).not.toContain('hunter2');
});
