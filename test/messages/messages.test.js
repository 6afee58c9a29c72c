import { registerMessages } from '../../src/index.ts';
import '../../src/locales/pt.ts';
import '../../src/locales/ru.ts';
import { english } from '../../src/messages/english.ts';
import { translate } from '../../src/messages/translate.ts';
import { expect, mount, part, settle, spoken, textOf } from '../support/page.js';

describe('built-in words', () => {
  it('follow lang live, across shadow roots, from pt-BR to pt to English', async () => {
    const { element: host } = await mount('<p lang="pt-BR"></p>');
    const button = host
      .attachShadow({ mode: 'open' })
      .appendChild(document.createElement('async-button'));
    for (const [change, word] of [
      [() => {}, 'Ir'],
      [() => registerMessages('pt-br', { go: 'Vai' }), 'Vai'],
      [() => (host.lang = 'pt-PT'), 'Ir'],
      [() => (host.lang = 'not a language'), 'Go'],
      [() => (button.lang = 'RU'), 'Выполнить'],
    ]) {
      change();
      await settle();
      expect(textOf(part(button, 'label'))).to.equal(word);
    }
  });

  it('reach each element from a registered table, with English for what it lacks', async () => {
    const { root, button, input, search } = await mount(
      `<form><debounced-input id="input" type="password" value="a" clearable></debounced-input><search-anchor id="search" required></search-anchor>
      <debounced-button id="button" needs-valid-form></debounced-button></form>`,
    );
    registerMessages('eo', {
      formIncomplete: 'Plenigu',
      clear: 'Viŝi',
      search: 'Serĉi',
      required: 'Deviga',
    });
    root.lang = 'eo';
    await settle();
    expect([
      textOf(part(button, 'reason')),
      part(input, 'clear').ariaLabel,
      part(input, 'reveal').ariaLabel,
      part(search, 'input').placeholder,
      search.validationMessage,
    ]).to.eql(['Plenigu', 'Viŝi', 'Show password', 'Serĉi', 'Deviga']);
  });

  it('announce counts in the right plural', async () => {
    const { element: search } = await mount(
      '<search-anchor lang="ru" view="inline" value="a" limit="30" open></search-anchor>',
    );
    for (const [count, said] of [
      [21, '21 результат'],
      [3, '3 результата'],
      [5, '5 результатов'],
    ]) {
      search.items = Array(count).fill('a');
      await settle();
      expect(spoken(search)).to.equal(said);
    }
  });

  it('are found under a tag that has a newer spelling', () => {
    registerMessages('tl', { go: 'Sige' });
    expect(translate('tl', 'go')).to.equal('Sige');
  });

  it('refuse a table with a mistake in it, and name that', () => {
    expect(() => registerMessages('nl_NL', {})).to.throw('"nl_NL"');
    expect(() => registerMessages('nl', { clera: 'Wissen' })).to.throw('"clera"');
    expect(() => registerMessages('nl', { resultCount: { one: 'Eén' } })).to.throw('"other"');
  });

  it('keep a query as it is', () => {
    expect(translate('en', 'noResults', { query: '$& {count}' })).to.equal(
      'No results for “$& {count}”',
    );
  });

  for (const lang of ['ar', 'de', 'es', 'fr', 'hi', 'it', 'ja', 'ko', 'pt', 'ru', 'zh']) {
    it(`are all in the ${lang} table, with their placeholders`, async () => {
      await import(`../../src/locales/${lang}.ts`);
      const values = { query: 'QUERY', count: 100 };
      const keys = Object.keys(english);
      const untranslated = keys.filter(
        (key) => translate(lang, key, values) === translate('en', key, values),
      );
      expect(untranslated).to.eql(lang === 'es' ? ['error'] : []);
      expect(keys.filter((key) => translate(lang, key, values).includes('QUERY'))).to.have.members([
        'searchFor',
        'noResults',
        'recordNotSaved',
        'checkField',
        'fileChanged',
        'notRestored',
        'itemChosen',
        'toastHint',
        'addItem',
        'removeItem',
        'itemAdded',
        'itemRemoved',
        'addingItem',
        'notAdded',
        'largerThan',
        'uploaded',
      ]);
    });
  }
});
