import { createElement as h, useEffect, useState } from 'react';

// The cure that the docs give for the attributes that we write before React comes.
const ours = { suppressHydrationWarning: true };

export function Form() {
  const [name, setName] = useState('Ada');
  const [isLive, setIsLive] = useState(false);
  useEffect(() => setIsLive(true), []);
  const onChange = ({ target }) => setName(target.value);
  return h(
    'form',
    { method: 'post', action: '/save', 'data-live': isLive, 'data-model': name },
    h(
      'debounced-input',
      { clearable: true, hint: 'In full' },
      h('label', { htmlFor: 'name' }, 'Name'),
      h('input', { id: 'name', name: 'name', value: name, onChange, ...ours }),
    ),
    h(
      'search-anchor',
      { label: 'City' },
      h('input', { name: 'city', defaultValue: 'Lima', ...ours }),
    ),
    h('async-button', ours, h('button', null, 'Save')),
    h('async-button', ours, 'Bare'),
    h('button', { id: 'guest', type: 'button', onClick: () => setName('guest') }, 'Guest'),
  );
}
