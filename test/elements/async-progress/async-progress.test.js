import { AsyncAction } from '../../../src/index.ts';
import {
  clock,
  expect,
  finishMotion,
  is,
  isShown,
  mount,
  part,
  sleep,
  takeWarnings,
} from '../../support/page.js';

describe('<async-progress>', () => {
  it('tells its value, or that it has none', async () => {
    const { element } = await mount(
      '<async-progress label="Upload" value="0.25"></async-progress>',
    );
    const bar = part(element, 'container');
    finishMotion(element);
    expect([bar.role, bar.ariaLabel, bar.ariaValueNow]).to.eql(['progressbar', 'Upload', '25']);
    expect(part(element, 'fill').offsetWidth).to.be.closeTo(element.offsetWidth / 4, 1);
    element.setAttribute('value', 'half');
    await clock.tick(0);
    expect([bar.ariaValueNow, is(element, 'indeterminate'), takeWarnings().length]).to.eql([
      null,
      true,
      1,
    ]);
  });

  it('shows a controller only while that is slow, and then long enough', async () => {
    const { element } = await mount('<async-progress></async-progress>');
    const bar = part(element, 'container');
    element.controller = new AsyncAction(({ input, progress }) => (progress(0.5), sleep(input)));
    const seen = [];
    for (const [work, wait] of [
      [150, 199],
      [0, 1500],
      [250, 200],
      [0, 499],
      [0, 1],
    ]) {
      if (work) element.controller.run(work);
      await clock.tickAsync(0);
      await clock.tickAsync(wait);
      seen.push(isShown(bar) && bar.ariaValueNow);
    }
    expect(seen).to.eql([false, false, '50', '100', false]);
  });
});
