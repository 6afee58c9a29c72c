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
