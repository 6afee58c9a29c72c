// Jest and Vitest both run it, each with its own fake timers.
import { settle } from 'attune-elements/testing';
import { debounce, Debouncer } from 'attune-elements/timing';

const runner = globalThis.vi ?? jest;

beforeEach(() => void runner.useFakeTimers());
afterEach(() => void runner.useRealTimers());

test('debounce waits for fake time', () => {
  const save = runner.fn();
  const debounced = debounce(save, 300);
  debounced('a');
  runner.advanceTimersByTime(299);
  debounced('b');
  runner.advanceTimersByTime(299);
  expect(save).not.toHaveBeenCalled();
  runner.advanceTimersByTime(1);
  expect(save.mock.calls).toEqual([['b']]);
});

test('Debouncer measures maxWait in fake time', async () => {
  const debouncer = new Debouncer({ delay: 300, maxWait: 500 });
  const save = runner.fn(() => 'saved');
  const result = debouncer.call(save);
  await runner.advanceTimersByTimeAsync(250);
  debouncer.call(save);
  await runner.advanceTimersByTimeAsync(249);
  expect(save).not.toHaveBeenCalled();
  await runner.advanceTimersByTimeAsync(1);
  expect(save).toHaveBeenCalledTimes(1);
  expect(await result).toBe('saved');
  debouncer.dispose();
});

test('settle() runs out a wait while fake time stands still', async () => {
  const save = runner.fn();
  debounce(save, 60_000)();
  await settle();
  expect(save).toHaveBeenCalledTimes(1);
  expect(runner.getTimerCount()).toBe(0);
});
