import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import lodash from 'lodash';
import { fakeClock } from '../../src/testing/index.ts';
import { debounce, throttle } from '../../src/timing/index.ts';

const clock = fakeClock();
// Lodash counts from 0 as if that were long ago, so its date has to be later.
const reference = lodash.runInContext({
  Date: { now: () => clock.now() + 1e9 },
  setTimeout: clock.setTimeout,
  clearTimeout: clock.clearTimeout,
});

function play(create, wait, options, steps) {
  const start = clock.now();
  const log = [];
  const paced = create(
    function (...args) {
      return log.push({ at: clock.now() - start, self: this, args });
    },
    wait,
    options,
  );
  for (const [i, [gap, step]] of steps.entries()) {
    clock.tick(gap);
    log.push({ returned: step === 'call' ? paced.call({ i }, i, 'x') : paced[step]() });
  }
  clock.tick(10_000);
  return log;
}

const ms = fc.oneof(
  fc.nat(12).map((steps) => steps * 10),
  fc.nat(150),
);
const options = fc.record(
  { leading: fc.boolean(), trailing: fc.boolean(), maxWait: fc.option(ms, { nil: undefined }) },
  { requiredKeys: [] },
);
const steps = fc.array(
  fc.tuple(ms, fc.constantFrom('call', 'call', 'call', 'call', 'flush', 'cancel')),
  { maxLength: 30, size: 'max' },
);

for (const [name, ours] of Object.entries({ debounce, throttle })) {
  test(`${name} matches lodash in runs, times, arguments, this and return values`, () => {
    const same = (...schedule) =>
      assert.deepEqual(play(ours, ...schedule), play(reference[name], ...schedule));
    fc.assert(fc.property(ms, options, steps, same), { seed: 3, numRuns: 1000 });
  });

  test(`${name} names a bad argument`, () => {
    assert.throws(() => ours('save'), /fn/);
    assert.throws(() => ours(() => {}, -1), /wait/);
  });
}
