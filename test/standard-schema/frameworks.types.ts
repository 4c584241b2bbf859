import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { FieldApi, FormApi } from '@tanstack/form-core';
import { initTRPC } from '@trpc/server';
import { v } from 'claimcheck';
import { Hono } from 'hono';
import { useForm } from 'react-hook-form';

const person = v.shape({ name: v.stringType(), age: v.stringType().toInt() });
type Typed = { name: string; age: string };
type Clean = { name: string; age: number };

// The specification
person satisfies StandardSchemaV1<Typed, Clean>;
person satisfies StandardJSONSchemaV1<Typed, Clean>;
// @ts-expect-error the age comes out as a number
person satisfies StandardSchemaV1<Typed, Typed>;

// tRPC
const { router, procedure } = initTRPC.create();
const caller = router({
  add: procedure.input(person).mutation(({ input }) => {
    // @ts-expect-error the procedure gets the output
    input.age satisfies string;
    return input;
  }),
}).createCaller({});
caller.add({ name: 'Ada', age: '36' }) satisfies Promise<Clean>;
// @ts-expect-error the caller gives the input
void caller.add({ name: 'Ada', age: 36 });

// Hono
new Hono().post('/', sValidator('json', person), (c) => {
  // @ts-expect-error the handler gets the output
  c.req.valid('json').age satisfies string;
  return c.json(c.req.valid('json') satisfies Clean);
});

// react-hook-form
const { register, handleSubmit } = useForm({ resolver: standardSchemaResolver(person) });
register('age');
// @ts-expect-error there is no such field
register('agee');
handleSubmit((values) => {
  values satisfies Clean;
  // @ts-expect-error the handler gets the output
  values.age satisfies string;
});

// TanStack Form, which wants a chain's input type to be that of the form's values
const defaultValues = { name: '', age: '' };
const form = new FormApi({ defaultValues, validators: { onChange: person } });
new FieldApi({ form, name: 'name', validators: { onChange: v.stringType().length(2, 20) } });
// @ts-expect-error the form's age is a number
new FormApi({ defaultValues: { name: '', age: 0 }, validators: { onChange: person } });

const wider = v.shape({ name: v.optional(v.stringType()), age: v.toInt() });
new FormApi({ defaultValues, validators: { onChange: wider.input<typeof defaultValues>() } });
