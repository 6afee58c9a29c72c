import { showToast } from '../../src/index.ts';
import '../../src/locales/de.ts';
import { append, holdSaves, mountForm } from '../support/async-form.js';
import { clearOverlays } from '../support/overlays.js';
import { clock, controlOf, expect, listen, mount } from '../support/page.js';
import { press, type } from '../support/user.js';

const FIELDS = `<debounced-input id="name" name="name" label="Name" minlength="5" required></debounced-input>
  <label>City <input id="city" name="city"></label><async-button type="submit">Save</async-button>`;
const pause = () => clock.tickAsync(1400);

afterEach(clearOverlays);

describe('the announcer', () => {
  it('is the only live region, and is gone when it has nothing to say', async () => {
    const { root, element, name } = await mountForm(FIELDS);
    const saves = holdSaves(element);
    const said = listen();
    await append(name, 'Grace');
    await press('Enter');
    saves[0].resolve();
    await pause();
    const regions = [...root.querySelectorAll('*')].flatMap((it) => [
      ...(it.shadowRoot?.querySelectorAll('[role=status], [role=alert], [aria-live]') ?? []),
    ]);
    expect([
      said,
      regions,
      document.querySelector('attune-announcer').getAttribute('aria-live'),
    ]).to.eql([['Saved'], [], 'polite']);
    await clock.tickAsync(5000);
    expect(document.querySelector('attune-announcer')).to.equal(null);
  });

  it('is heard on a page that hides the elements that are not defined', async () => {
    const { root, name } = await mountForm(FIELDS);
    root.insertAdjacentHTML('beforeend', '<style>:not(:defined) { display: none }</style>');
    name.focus();
    await press('Tab');
    await pause();
    expect(document.querySelector('attune-announcer').checkVisibility()).to.equal(true);
  });

  it('names the field that has been left invalid', async () => {
    const { name } = await mountForm(FIELDS);
    const said = listen();
    name.focus();
    await press('Tab');
    await pause();
    expect(said).to.eql([`Name: ${name.validationMessage}`]);
  });

  it('says a fault once while one types, and the description catches up when the field is left', async () => {
    const { element, city } = await mount(
      '<debounced-input id="it" hint="Help"><input aria-label="Code" minlength="5"></debounced-input><input id="city">',
    );
    const said = listen();
    element.focus();
    for (const key of 'abc') await type(key).then(pause);
    const description = () => controlOf(element).getAttribute('aria-description');
    expect([said.length, description()]).to.eql([1, 'Help']);
    city.focus();
    await pause();
    expect([said.length, description()]).to.eql([1, element.validationMessage]);
  });

  it('adds an error to the description that the page has given a wrapped control', async () => {
    const { element, input } = await mount(
      '<debounced-input><input id="input" aria-describedby="help"></debounced-input><p id="help">Help</p>',
    );
    element.error = 'No';
    await clock.tick(0);
    expect(['aria-describedby', 'aria-description'].map((it) => input.getAttribute(it))).to.eql([
      '',
      'No Help',
    ]);
    element.error = '';
    await clock.tick(0);
    expect(input.getAttribute('aria-describedby')).to.equal('help');
  });

  it('tells of a refused autosave with each field, ours and native', async () => {
    const { element, name } = await mountForm(FIELDS, 'autosave');
    const saves = holdSaves(element);
    const said = listen();
    await append(name, 'Grace');
    await clock.tickAsync(1000);
    name.blur();
    saves[0].reject({ errors: { name: 'Is taken', city: 'Is unknown' } });
    await pause();
    expect(said.join().split('. ').sort()).to.eql([
      'City: Is unknown',
      'Name: Is taken',
      'Not saved',
    ]);
  });

  it('speaks from inside a modal, in the language of the news', async () => {
    const { element } = await mount('<async-dialog lang="de" open><input></async-dialog>');
    const said = listen();
    showToast({ message: 'Gelöscht', action: 'Zurück', anchor: element });
    await pause();
    const region = element.shadowRoot.querySelector('dialog > attune-announcer');
    expect([said, region.firstChild.lang]).to.eql([['Gelöscht. F6 führt zu „Zurück“.'], 'de']);
    await clock.tickAsync(10_000);
  });
});
