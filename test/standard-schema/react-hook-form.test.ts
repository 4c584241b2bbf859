import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { createFormControl } from 'react-hook-form';
import { bad, badIssues, clean, freeName, good, signup } from './signup.js';

async function submit(chain, defaultValues) {
  const form = createFormControl({ resolver: standardSchemaResolver(chain), defaultValues });
  let result;
  await form.handleSubmit(
    (values) => (result = { values }),
    (errors) => (result = { errors }),
  )();
  return result;
}

test('a valid form submits the output', async () => {
  expect(await submit(signup, good)).toEqual({ values: clean });
});

test('each message lands on its field', async () => {
  const { errors } = await submit(signup, bad);
  expect(Object.keys(errors)).toEqual(['name', 'address', 'tags']);
  expect([errors.name, errors.address.city, errors.tags[1]].map(({ message }) => message)).toEqual(
    badIssues.map(({ message }) => message),
  );
});

test('async chains are waited for', async () => {
  expect(await submit(freeName, { name: 'free' })).toEqual({ values: { name: 'free' } });
  const { errors } = await submit(freeName, { name: 'taken' });
  expect(errors.name.message).toBe('That name is taken');
});
