import '../../../src/index.ts';
import { drag, pointOn } from '../../support/drag.js';
import {
  clock,
  controlOf,
  expect,
  finishMotion,
  mount,
  part,
  record,
  settle,
  SKINS,
  textOf,
} from '../../support/page.js';
import { press } from '../../support/user.js';

describe('<debounced-slider> @keys', () => {
  it('fires input at once, and debounced-change at a pause and at max-wait', async () => {
    const { element } = await mount(
      '<debounced-slider delay="100" max-wait="150"></debounced-slider>',
    );
    const events = record(element, 'input', 'debounced-change');
    element.focus();
    for (let i = 0; i < 3; i++) {
      await press('ArrowUp');
      await clock.tick(80);
    }
    await settle();
    expect(events).to.eql(['input', 'input', { value: '52' }, 'input', { value: '53' }]);
  });

  for (const skin of SKINS) {
    it(`keeps its thumb under the pointer in ${skin}, and a release does not wait`, async () => {
      const { element } = await mount(
        `<debounced-slider platform="${skin}" style="width:400px"></debounced-slider>`,
      );
      const events = record(element, 'debounced-change');
      const rail = part(element, 'rail');
      await drag(rail, 0.5, 0.85);
      finishMotion(element);
      expect(events).to.eql([{ value: element.value }]);
      expect(pointOn(part(element, 'thumb'), 0.5)[0]).to.be.closeTo(pointOn(rail, 0.85)[0], 4);
    });
  }

  it('shows and speaks its value by format', async () => {
    const { element } = await mount(
      '<debounced-slider label="Volume" value="40"></debounced-slider>',
    );
    element.format = (value) => `${value} %`;
    await clock.tick(0);
    expect([textOf(part(element, 'value')), controlOf(element).ariaValueText]).to.eql([
      '40 %',
      '40 %',
    ]);
  });

  it('takes a value before its bounds, as frameworks give them', async () => {
    const { element } = await mount('<debounced-slider></debounced-slider>');
    expect(Object.assign(element, { value: 500, max: 1000 }).value).to.equal('500');
  });
});
