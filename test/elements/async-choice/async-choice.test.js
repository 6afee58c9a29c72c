import '../../../src/index.ts';
import { pointOn } from '../../support/drag.js';
import { expect, mount, part, parts, SKINS, takeWarnings, textOf } from '../../support/page.js';
import { click } from '../../support/user.js';

describe('<async-choice> @keys', () => {
  it('shows text in options as text', async () => {
    const { element } = await mount('<async-choice><option>&lt;b&gt;</option></async-choice>');
    expect(textOf(part(element, 'text'))).to.equal('<b>');
  });

  it('leaves radios that share a child to the browser, and says why', async () => {
    const { element } = await mount(
      '<async-choice><div><input type="radio" name="q" value="a"><input type="radio" name="q" value="b"></div></async-choice>',
    );
    await click(element.querySelector('[value=b]'));
    expect([element.value, takeWarnings().join()]).to.eql([
      'b',
      '<async-choice> has radios that share a child, and so shows them unskinned',
    ]);
  });

  for (const skin of SKINS) {
    it(`takes a press anywhere on a segment in ${skin}`, async () => {
      const { element } = await mount(
        `<async-choice variant="segmented" platform="${skin}"><option>a</option><option>b</option></async-choice>`,
      );
      await click(pointOn(parts(element, 'row')[1], 0.9));
      expect([element.value, textOf(part(element, 'checked'))]).to.eql(['b', 'b']);
    });
  }
});
