import '../../../src/index.ts';
import { controlOf, expect, is, mount, part } from '../../support/page.js';
import { click } from '../../support/user.js';

describe('<async-checkbox>', () => {
  it('is ticked by its text, but not by a link in that', async () => {
    const { element, text, link } = await mount(
      '<async-checkbox><span id="text">I accept</span> <a id="link" href="#terms">the terms</a></async-checkbox>',
    );
    link.addEventListener('click', () => (link.hash = location.hash));
    addEventListener('click', (event) => event.target === link && event.preventDefault(), {
      once: true,
    });
    await click(link);
    expect(element.checked).to.equal(false);
    await click(text);
    expect(element.checked).to.equal(true);
  });

  it('is indeterminate until it is pressed', async () => {
    const { element } = await mount('<async-checkbox indeterminate>All</async-checkbox>');
    expect([is(element, 'indeterminate'), controlOf(element).indeterminate]).to.eql([true, true]);
    await click(part(element, 'box'));
    expect([is(element, 'indeterminate'), is(element, 'checked')]).to.eql([false, true]);
  });
});
