// What both sides of the schema benchmark share: one Zod schema, and a Vue component for each field.
import { createApp, h } from 'vue';
import * as z from 'zod';

export const names = Array.from({ length: +location.hash.slice(1) }, (_, i) => `f${i}`);
export const initialValues = Object.fromEntries(names.map((name) => [name, 'Text']));

export const schema = z
  .object(Object.fromEntries(names.map((name) => [name, z.string().min(2).max(200)])))
  .refine(({ f0, f1 }) => !f0.endsWith('!') || f1.endsWith('!'), {
    path: ['f0'],
    error: 'Refused',
  });

/** `useForm` gives a function that puts a form around the fields. */
export function mountForm(useField, useForm) {
  const Field = { props: ['name'], setup: ({ name }) => useField(name) };
  function setup() {
    const around = useForm();
    return () => around(names.map((name) => h(Field, { name, key: name })));
  }
  createApp({ setup }).mount(document.body);
}

export const renderInput = (name, model, ...rest) =>
  h('p', [
    h('label', [
      name,
      h('input', {
        name,
        value: model.value,
        onInput: ({ target }) => (model.value = target.value),
      }),
    ]),
    ...rest,
  ]);
