import '../../src/index.ts';
import { expect, mount, part, SKINS, styleOf } from '../support/page.js';

function middleOf(element, name) {
  const { top, bottom } = part(element, name).getBoundingClientRect();
  const { paddingTop, paddingBottom } = styleOf(element, name);
  return (top + parseFloat(paddingTop) + bottom - parseFloat(paddingBottom)) / 2;
}

for (const skin of SKINS) {
  describe(`a row of controls in ${skin}`, () => {
    const row = (markup) =>
      mount(`<div platform="${skin}" style="display: flex; align-items: baseline">${markup}</div>`);

    it('lines up on the text of a field, and not on its label or hint', async () => {
      const { labelled, bare, button } = await row(`
        <debounced-input id="labelled" label="Email" hint="For the receipt"></debounced-input>
        <debounced-input id="bare" value="text"></debounced-input>
        <async-button id="button">Join</async-button>
      `);
      expect(middleOf(bare, 'input')).to.be.closeTo(middleOf(labelled, 'input'), 1);
      expect(middleOf(button, 'button')).to.be.closeTo(middleOf(labelled, 'input'), 2);
    });

    it('has fields of one height, whatever their type', async () => {
      const types = ['text', 'password', 'number', 'date', 'time'];
      const { element } = await row(
        types.map((type) => `<debounced-input type="${type}"></debounced-input>`).join(''),
      );
      const heights = [...element.children].map((it) => part(it, 'field').offsetHeight);
      expect(heights).to.eql(types.map(() => heights[0]));
    });
  });
}
