import '../../../src/index.ts';
import { expect, finishMotion, mount, SKINS } from '../../support/page.js';

for (const skin of SKINS) {
  it(`--attune-accent recolours each small control in ${skin}`, async () => {
    const { element } = await mount(`<div platform="${skin}" style="--attune-accent:#800000">
      <async-switch checked></async-switch><async-checkbox checked></async-checkbox><async-choice value="a"><option>a</option></async-choice>
      <debounced-slider></debounced-slider><async-progress value="1"></async-progress></div>`);
    const pen = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
    function isMaroon(color) {
      pen.clearRect(0, 0, 1, 1);
      pen.fillStyle = color;
      pen.fillRect(0, 0, 1, 1);
      const [red, green, blue] = pen.getImageData(0, 0, 1, 1).data;
      return red > 100 && green + blue < 20;
    }
    const plain = [...element.children].filter((control) => {
      finishMotion(control);
      const styles = [...control.shadowRoot.querySelectorAll('[part]')].map((it) =>
        getComputedStyle(it),
      );
      return !styles.flatMap((it) => [it.backgroundColor, it.borderTopColor]).some(isMaroon);
    });
    expect(plain.map(({ localName }) => localName)).to.eql([]);
  });
}
