// Small React apps, each around a library or a feature that pages use beside our elements.
import * as Dialog from '@radix-ui/react-dialog';
import { createElement as h, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';

const save = (data) => fetch('/save', { method: 'POST', body: new URLSearchParams(data) });

function RadixDialog({ isWrapped }) {
  const child = (tag, label) => (isWrapped ? h(tag, null, label) : label);
  return h(
    Dialog.Root,
    { defaultOpen: true },
    h(
      Dialog.Content,
      { 'aria-describedby': undefined },
      h(Dialog.Title, null, 'Edit'),
      h('button', { id: 'native' }, 'Native'),
      h('debounced-input', { id: 'field', label: 'Name' }, child('input')),
      h('search-anchor', { id: 'search', items: ['Lima'] }, child('input')),
      h('async-button', { id: 'button' }, child('button', 'Save')),
    ),
  );
}

function HookForm() {
  const { register, handleSubmit, formState, reset } = useForm({
    defaultValues: { name: 'Ada', city: '' },
  });
  const validate = (name) => name !== 'admin' || 'Taken';
  return h(
    'form',
    { onSubmit: handleSubmit(save) },
    h(
      'debounced-input',
      { label: 'Name', error: formState.errors.name?.message },
      h('input', register('name', { validate })),
    ),
    h('search-anchor', { label: 'City', items: ['Lima'] }, h('input', register('city'))),
    h('async-button', { loading: formState.isSubmitting }, h('button', null, 'Save')),
    h(
      'button',
      { id: 'empty', type: 'button', onClick: () => reset({ name: '', city: '' }) },
      'Empty',
    ),
  );
}

function FormAction() {
  const [texts, setTexts] = useState({ native: '', bare: '', wrapped: '', search: '' });
  const bind = (name, event) => ({
    name,
    value: texts[name],
    [event]: ({ currentTarget }) => setTexts({ ...texts, [name]: currentTarget.value }),
  });
  return h(
    'form',
    { action: save },
    h('input', bind('native', 'onChange')),
    h('debounced-input', bind('bare', 'onInput')),
    h('debounced-input', null, h('input', bind('wrapped', 'onChange'))),
    h('search-anchor', bind('search', 'onInput')),
    h('input', { name: 'free' }),
    h('async-button', null, h('button', null, 'Save')),
  );
}

function Password() {
  const [text, setText] = useState('');
  const input = h('input', {
    type: 'password',
    value: text,
    onChange: ({ target }) => setText(target.value),
  });
  return h('debounced-input', { label: 'Password', clearable: true, 'data-model': text }, input);
}

const apps = { RadixDialog, HookForm, FormAction, Password };
const root = document.querySelector('main');
createRoot(root).render(h(apps[root.id], { isWrapped: root.className === 'wrapped' }));
