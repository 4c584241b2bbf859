import { v, type InferInput } from 'claimcheck';

const form = v.form({ age: v.toInt(), name: v.stringType(), nick: v.optional(v.stringType()) });

form.claim(new URLSearchParams()) satisfies { age: number; name: string; nick?: string | null };
new URLSearchParams() satisfies InferInput<typeof form>;

const picked = form.pick('name');
picked.claim({}).name satisfies string;
// @ts-expect-error It was not picked.
picked.claim({}).age satisfies number;

type Declared = NonNullable<(typeof picked)['~standard']['types']>['input'];
({ name: 'Ann' }) satisfies Declared;
// @ts-expect-error Form libraries are told of the fields.
({ name: 1 }) satisfies Declared;
