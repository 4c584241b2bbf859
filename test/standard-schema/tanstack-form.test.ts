import { FieldApi, FormApi } from '@tanstack/form-core';
import { v } from 'claimcheck';
import { bad, badIssues, freeName, good, signup } from './signup.js';

// The library keeps a timer going in search of its developer tools.
jest.useFakeTimers({ advanceTimers: true });
afterAll(() => jest.useRealTimers());

const unmounts = [];
afterEach(() => unmounts.splice(0).forEach((unmount) => unmount()));

function mounted(api) {
  unmounts.push(api.mount());
  return api;
}

async function submit(defaultValues, validators, names) {
  const onSubmit = jest.fn();
  const form = mounted(new FormApi({ defaultValues, validators, onSubmit }));
  const fields = names.map((name) => mounted(new FieldApi({ form, name })));
  await form.handleSubmit();
  return { submitted: onSubmit.mock.calls.length === 1, messages: fields.flatMap(messagesOf) };
}

const messagesOf = (field) => field.state.meta.errors.map(({ message }) => message);
const NAMES = ['name', 'age', 'address.city', 'tags[1]'];

test('a valid form is submitted', async () => {
  expect(await submit(good, { onSubmit: signup }, NAMES)).toEqual({
    submitted: true,
    messages: [],
  });
});

test('each message lands on its field', async () => {
  expect(await submit(bad, { onSubmit: signup }, NAMES)).toEqual({
    submitted: false,
    messages: badIssues.map(({ message }) => message),
  });
});

test('async chains are waited for', async () => {
  expect(await submit({ name: 'taken' }, { onSubmitAsync: freeName }, ['name'])).toEqual({
    submitted: false,
    messages: ['That name is taken'],
  });
});

test('a chain validates one field as it changes', () => {
  const form = mounted(new FormApi({ defaultValues: { nick: 'ada' } }));
  const validators = { onChange: v.stringType().length(2, 8) };
  const field = mounted(new FieldApi({ form, name: 'nick', validators }));
  field.handleChange('a');
  expect(messagesOf(field)).toEqual(['This value must have a length between 2 and 8']);
  field.handleChange('ab');
  expect(messagesOf(field)).toEqual([]);
});
