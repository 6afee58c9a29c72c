import '../../../src/index.ts';
import { drag } from '../../support/drag.js';
import { controlOf, expect, is, mount, part, record } from '../../support/page.js';
import { click } from '../../support/user.js';

describe('<async-switch>', () => {
  for (const child of ['', '<input type="checkbox">']) {
    it(`is a switch that a drag sets once, and a drag back leaves be ${child}`, async () => {
      const { element, root } = await mount(`<async-switch>${child}On</async-switch>`);
      const events = record(root, 'change');
      const rail = part(element, 'rail');
      await drag(rail, 0.2, 0.95);
      expect([controlOf(element).getAttribute('role'), element.checked, events]).to.eql([
        'switch',
        true,
        ['change'],
      ]);
      await drag(rail, 0.7, 1.5);
      expect([element.checked, events.length, is(element, 'dragging')]).to.eql([true, 1, false]);
      await click(rail);
      expect(element.checked).to.equal(false);
    });
  }

  it('is dragged to the left in right-to-left text', async () => {
    const { element } = await mount('<async-switch dir="rtl">On</async-switch>');
    await drag(part(element, 'rail'), 0.8, 0.05);
    expect(element.checked).to.equal(true);
  });
});
