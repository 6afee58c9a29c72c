import '../../../src/index.ts';
import { clock, expect, mount, record, settle } from '../../support/page.js';
import { click } from '../../support/user.js';

describe('<debounced-button>', () => {
  for (const [attributes, expected] of [
    ['', [0]],
    ['edge="trailing"', [900]],
    ['edge="both"', [0, 900]],
    ['edge="trailing" max-wait="500"', [500, 900]],
  ]) {
    it(`turns a burst into clicks at ${expected} with [${attributes}]`, async () => {
      const { element, root } = await mount(
        `<debounced-button ${attributes}>Like</debounced-button>`,
      );
      const times = [];
      root.addEventListener('click', () => times.push(clock.now()));
      for (let i = 0; i < 4; i++) {
        await click(element);
        await clock.tick(200);
      }
      await settle();
      expect(times).to.eql(expected);
    });
  }

  it('flushes, cancels, and sends nothing once disabled or removed', async () => {
    const { element } = await mount('<debounced-button edge="trailing">Like</debounced-button>');
    const clicks = record(element, 'click');
    const toggle = () => (element.disabled = !element.disabled);
    for (const end of [
      () => element.flush(),
      () => element.cancel(),
      toggle,
      () => element.remove(),
    ]) {
      element.disabled = false;
      element.click();
      expect(element.pending).to.equal(true);
      end();
      await settle();
    }
    expect(clicks).to.have.length(1);
  });
});
