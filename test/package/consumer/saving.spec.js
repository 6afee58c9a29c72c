import 'attune-elements';
import { settle } from 'attune-elements/testing';

test('saves once', async () => {
  document.body.innerHTML = '<async-button>Save</async-button>';
  const button = document.querySelector('async-button');
  let saves = 0;
  button.action = async () => saves++;
  button.click();
  button.click();
  await settle(); // runs out every wait and render, without sleeping
  expect(saves).toBe(1);
});

test('reports the pause after typing', async () => {
  document.body.innerHTML = '<debounced-input label="Name"></debounced-input>';
  const field = document.querySelector('debounced-input');
  const seen = [];
  field.addEventListener('debounced-change', ({ detail }) => seen.push(detail.value));
  await settle();
  // Setting field.value fires no event, so type into the native field.
  const input = field.shadowRoot.querySelector('input');
  input.value = 'abc';
  input.dispatchEvent(new Event('input'));
  await settle();
  expect(seen).toEqual(['abc']);
});
