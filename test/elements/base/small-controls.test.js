import { AsyncAction } from '../../../src/index.ts';
import {
  clock,
  controlOf,
  expect,
  finishMotion,
  is,
  isShown,
  mount,
  part,
  parts,
  record,
  settle,
  SKINS,
  sleep,
  takeWarnings,
  textOf,
} from '../../support/page.js';
import { click, hold, hover, press, release } from '../../support/user.js';

/** A point on a part, from 0 at its left edge to 1 at its right. */
function pointOn(node, fraction) {
  const { left, top, width, height } = node.getBoundingClientRect();
  return [Math.round(left + width * fraction), Math.round(top + height / 2)];
}

async function drag(node, from, to) {
  await hold(pointOn(node, from));
  await hover(pointOn(node, (from + to) / 2));
  await hover(pointOn(node, to));
  await release();
}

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

describe('<async-choice>', () => {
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

describe('<debounced-slider>', () => {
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
