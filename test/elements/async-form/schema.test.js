import { type as ark } from 'arktype';
import * as v from 'valibot';
import * as z from 'zod';
import '../../../src/index.ts';
import { aboveForm, append, holdSaves, mountForm, statusOf } from '../../support/async-form.js';
import { clock, expect, hasFocus, is, part, record, settle, textOf } from '../../support/page.js';
import { click, hold, press, release, type } from '../../support/user.js';

const FIELDS = `
  <debounced-input id="name" label="Name" name="name" value="Ada" maxlength="9"></debounced-input>
  <debounced-input id="low" label="Low"><input name="range.low" type="number" value="1"></debounced-input>
  <label>High <input id="high" name="range.high" type="number" value="5"></label>
  <debounced-input id="note" label="Note" name="rows[0].note" value="ok"></debounced-input>
  <async-button id="save"><button>Save</button></async-button>
  <button id="draft" formnovalidate>Draft</button>`;

const upper = (text) => text.toUpperCase();
const isInOrder = ({ low, high }) => low <= high;

const SCHEMAS = {
  Zod: z.object({
    name: z.string().min(3, 'Too short').transform(upper),
    range: z
      .object({ low: z.number(), high: z.number() })
      .refine(isInOrder, { path: ['high'], error: 'Too low' }),
    rows: z.array(z.object({ note: z.string().min(1, 'Empty') })),
  }),
  Valibot: v.object({
    name: v.pipe(v.string(), v.minLength(3, 'Too short'), v.transform(upper)),
    range: v.pipe(
      v.object({ low: v.number(), high: v.number() }),
      v.forward(v.check(isInOrder, 'Too low'), ['high']),
    ),
    rows: v.array(v.object({ note: v.pipe(v.string(), v.nonEmpty('Empty')) })),
  }),
  ArkType: ark({
    name: ark('string >= 3').configure({ message: 'Too short' }).pipe(upper),
    range: ark({ low: 'number', high: 'number' }).narrow(
      (range, context) =>
        isInOrder(range) || context.reject({ relativePath: ['high'], message: 'Too low' }),
    ),
    rows: ark({ note: ark('string > 0').configure({ message: 'Empty' }) }).array(),
  }),
};

const errorOf = (field) =>
  textOf(
    field.shadowRoot
      ? part(field, 'error')
      : document.getElementById(field.getAttribute('aria-describedby')),
  );

async function mountWith(schema, attributes) {
  const page = await mountForm(FIELDS, attributes);
  page.element.schema = schema;
  return { ...page, saves: holdSaves(page.element) };
}

/** A Zod schema whose verdict on each name waits to be given. */
function slowSchema() {
  const checks = {};
  const check = (name) => (checks[name] ??= Promise.withResolvers()).promise;
  return { checks, schema: z.object({ name: z.string().refine(check, 'Taken') }) };
}

for (const [library, schema] of Object.entries(SCHEMAS)) {
  describe(`a schema of ${library}`, () => {
    it('holds back a submit, shows each issue, and gives its output to the action', async () => {
      const { element, form, name, note, save, saves } = await mountWith(schema);
      const submits = record(form, 'submit');
      name.value = note.value = '';
      await click(save);
      expect([saves, submits, errorOf(name), errorOf(note), hasFocus(name)]).to.eql([
        [],
        [],
        'Too short',
        'Empty',
        true,
      ]);
      await type('Bob');
      await append(note, 'x');
      expect([errorOf(name), errorOf(note)]).to.eql(['', '']);
      await press('Enter');
      expect(saves[0].values).to.eql({
        name: 'BOB',
        range: { low: 1, high: 5 },
        rows: [{ note: 'x' }],
      });
      expect(element.values.name).to.equal('Bob');
    });

    it('holds back an autosave for a rule over two fields, as the other one changes', async () => {
      const { element, low, high, saves } = await mountWith(schema, 'autosave');
      await append(low, '0');
      await clock.tickAsync(5000);
      expect([saves, errorOf(high), statusOf(element)]).to.eql([
        [],
        'Too low',
        'Not saved · Check “High”',
      ]);
      await press('Backspace', 'Backspace', '4');
      expect([errorOf(high), high.getAttribute('aria-invalid'), statusOf(element)]).to.eql([
        '',
        null,
        'Saving…',
      ]);
      await clock.tickAsync(1000);
      expect(saves.map(({ values }) => values.range)).to.eql([{ low: 4, high: 5 }]);
    });
  });
}

describe('a schema', () => {
  it('shows an issue after the same pause as a validator, and no tick meanwhile', async () => {
    const { name, note } = await mountWith(SCHEMAS.Zod);
    note.value = '';
    await append(name, '');
    await press('Backspace');
    await clock.tickAsync(name.delay - 1);
    expect([errorOf(name), is(name, 'user-valid')]).to.eql(['', false]);
    await clock.tickAsync(1);
    // The user has yet to come to the note.
    expect([errorOf(name), errorOf(note)]).to.eql(['Too short', '']);
    await press('Backspace');
    expect(errorOf(name)).to.equal('Too short');
    note.focus();
    await press('Tab');
    expect(errorOf(note)).to.equal('Empty');
  });

  it('moves nothing from under a pointer that is down', async () => {
    const { note, draft, saves } = await mountWith(SCHEMAS.Zod);
    note.value = '';
    note.focus();
    await hold(draft);
    await clock.tickAsync(1000);
    expect(errorOf(note)).to.equal('');
    await release();
    expect(saves[0].values.rows).to.eql([{ note: '' }]);
  });

  it('has its say in a form with novalidate', async () => {
    const { form, name, save, saves } = await mountWith(SCHEMAS.Zod);
    form.noValidate = true;
    name.value = '';
    await click(save);
    expect([saves, errorOf(name)]).to.eql([[], 'Too short']);
  });

  it('shows an issue that has no field above the form, as text, until it is mended', async () => {
    const schema = z.object({ name: z.string() }).refine(({ name }) => name === 'Ada', '<b>No</b>');
    const { element, name, saves } = await mountWith(schema, 'autosave');
    await append(name, 'm');
    expect(aboveForm(element)).to.eql([]);
    await clock.tickAsync(5000);
    expect([aboveForm(element), saves, statusOf(element)]).to.eql([['<b>No</b>'], [], 'Not saved']);
    await press('Backspace');
    expect(aboveForm(element)).to.eql([]);
  });

  it('leaves a native field as it was, whether its own note or a server’s goes first', async () => {
    const { element, low, high } = await mountWith(SCHEMAS.Zod);
    await append(low, '0');
    await clock.tickAsync(1000);
    element.setErrors({ high: 'Odd' });
    await append(low, '');
    await press('Backspace');
    expect([errorOf(high), high.getAttribute('aria-invalid')]).to.eql(['Odd', 'true']);
    await append(high, '0');
    expect(high.getAttributeNames()).to.eql(['id', 'name', 'type', 'value']);
  });

  it('drops a late verdict on older values, and has an autosave wait for the newest', async () => {
    const { checks, schema } = slowSchema();
    const { name, saves } = await mountWith(schema, 'autosave');
    await append(name, 'ms');
    checks.Adam.resolve(true);
    await clock.tickAsync(5000);
    expect(saves).to.eql([]);
    checks.Adams.resolve(true);
    checks.Ada.resolve(false);
    await clock.tickAsync(0);
    expect([saves.map(({ values }) => values), errorOf(name)]).to.eql([[{ name: 'Adams' }], '']);
  });

  for (const isValid of [true, false]) {
    it(`has a press wait for a slow verdict that is ${isValid ? 'good' : 'bad'}`, async () => {
      const { checks, schema } = slowSchema();
      const { element, name, save, saves } = await mountWith(schema);
      const errors = record(element, 'action-error');
      await click(save);
      await click(save);
      expect([saves, save.state]).to.eql([[], 'loading']);
      checks.Ada.resolve(isValid);
      await clock.tickAsync(0);
      expect([saves.length, errorOf(name), hasFocus(name), save.state, errors]).to.eql(
        isValid ? [1, '', false, 'loading', []] : [0, 'Taken', true, 'ready', []],
      );
      if (!isValid) expect(element.dirty).to.equal(false);
    });
  }

  for (const attributes of ['', 'autosave']) {
    it(`fails plainly when it throws, and loses nothing, in <async-form ${attributes}>`, async () => {
      let broken = new Error('broken');
      const schema = v.object({
        name: v.pipe(
          v.string(),
          v.check(() => {
            if (broken) throw broken;
            return true;
          }),
        ),
      });
      const { element, name, saves } = await mountWith(schema, attributes);
      const errors = record(element, 'action-error');
      await append(name, 'm');
      if (!attributes) await press('Enter');
      await settle();
      expect([errors, saves, name.value, element.dirty]).to.eql([
        [{ error: broken }],
        [],
        'Adam',
        true,
      ]);
      broken = undefined;
      await click(part(element, 'retry'));
      expect(saves[0].values).to.eql({ name: 'Adam' });
    });
  }

  it('fails after 30 s of silence', async () => {
    const { element, name } = await mountWith(slowSchema().schema, 'autosave');
    const errors = record(element, 'action-error');
    await append(name, 'm');
    await clock.tickAsync(30_000);
    expect([errors.map(({ error }) => error.name), statusOf(element)]).to.eql([
      ['TimeoutError'],
      'Not saved Retry',
    ]);
    element.markSaved();
  });

  it('names the cause if it is no Standard Schema', async () => {
    const { element, save } = await mountWith({ name: 'string' });
    const errors = record(element, 'action-error');
    await click(save);
    expect(errors[0].error.message).to.match(/^schema must be a Standard Schema/);
  });
});
