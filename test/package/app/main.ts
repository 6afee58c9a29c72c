// A user's program. It gives every entry point its main job, and has to pass a strict type check.
import * as everything from 'attune-elements';
import { AsyncAction, AsyncButton } from 'attune-elements/async-button';
import type { AsyncForm, FormSchema } from 'attune-elements/async-form';
import { DebounceController } from 'attune-elements/controllers';
import { DebouncedButton } from 'attune-elements/debounced-button';
import { DebouncedInput } from 'attune-elements/debounced-input';
import 'attune-elements/locales/de';
import { registerMessages } from 'attune-elements/messages';
import 'attune-elements/placeholders.css';
import { SearchIndex } from 'attune-elements/search';
import { SearchAnchor } from 'attune-elements/search-anchor';
import { registerSkin } from 'attune-elements/skins';
import { settle } from 'attune-elements/testing';
import { Debouncer } from 'attune-elements/timing';
import { LitElement } from 'lit';

const add = <Type extends HTMLElement>(element: Type, settings: Partial<Type> = {}) =>
  document.body.appendChild(Object.assign(element, settings));

class AutoSave extends LitElement {
  readonly saves = new DebounceController(this, () => ({ delay: 60_000 }));
}
customElements.define('auto-save', AutoSave);

const jobs = {
  async root() {
    return everything.AsyncButton === customElements.get('async-button');
  },
  async asyncButton() {
    return add(new AsyncButton(), { controller: new AsyncAction(() => 'saved') }).run();
  },
  async debouncedButton() {
    let clicks = 0;
    const button = add(new DebouncedButton(), { onclick: () => clicks++ });
    button.click();
    button.click();
    return clicks;
  },
  async debouncedInput() {
    const field = add(new DebouncedInput());
    const values: string[] = [];
    field.addEventListener('debounced-change', ({ detail }) => values.push(detail.value));
    field.focus();
    for (const letter of 'abc') document.execCommand('insertText', false, letter);
    await settle();
    return values;
  },
  async searchAnchor() {
    const search = add(new SearchAnchor<string>(), { items: ['Lima', 'Lisbon'], value: 'lisb' });
    search.show();
    await settle();
    return search.results.map(({ item }) => item.toUpperCase());
  },
  async timing() {
    const debouncer = new Debouncer({ delay: 1 });
    return Promise.all([debouncer.call(() => 'first'), debouncer.call(() => 'last')]);
  },
  async search() {
    const index = new SearchIndex([{ title: 'Kraków' }, { title: 'Osaka' }]);
    return index.search('krakow').map(({ item }) => item.title);
  },
  async controllers() {
    const saved = add(new AutoSave()).saves.call(() => 'saved');
    await settle();
    return saved;
  },
  async skins() {
    registerSkin('brand', { extends: 'fluent' });
    return add(new AsyncButton(), { platform: 'brand' }).skin;
  },
  async messages() {
    registerMessages('nl', { go: 'Ga' });
    const buttons = ['nl', 'de'].map((lang) => add(new AsyncButton(), { lang }));
    await settle();
    return buttons.map((button) => button.shadowRoot!.querySelector('[part=label]')!.textContent);
  },
};

export async function runJobs() {
  const results: Record<string, unknown> = {};
  for (const [name, job] of Object.entries(jobs)) results[name] = await job();
  return results;
}

export function mistakes() {
  // @ts-expect-error A delay is a number.
  new Debouncer({ delay: 'soon' });
  // @ts-expect-error The tag gives its class, which has no such variant.
  document.createElement('async-button').variant = 'huge';
  // @ts-expect-error The event has no such detail.
  new DebouncedInput().addEventListener('debounced-change', ({ detail }) => detail.query);
}

type Aged = { age: number };

export function typedForm(form: AsyncForm<Aged, string>, schema: FormSchema<Aged>) {
  form.schema = schema;
  form.action = ({ values, record }) => values.age.toFixed() + record.trim();
  // @ts-expect-error The schema's output has no such key.
  form.action = ({ values }) => values.name;
  // @ts-expect-error This schema has another output.
  form.schema = {} as FormSchema<{ age: string }>;
}
