import type { FormValues } from '../../actions/form-values.js';
import type { FormSchema } from '../../actions/verdict.js';
import { warn } from '../../dom/warn.js';
import { rawOf } from '../../interop/vue.js';
import { AttuneElement } from '../base/attune-element.js';
import { duration, isSet, oneOf, regions, selector, setting } from '../base/settings.js';
import { FieldValues } from './fields/values.js';
import { isHosted } from './request/page-url.js';
import type { FormAction, FormMode, SendSettings } from './request/submission.js';

/** A filter has to feel quicker than a save. */
const LIVE_DELAY_MS = 300;

/** Text that is no JSON is kept, so that the request fails and says why. */
function jsonOrText(text: string | null): unknown {
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    return text;
  }
}

/** The settings of `<async-form>`, apart from its behaviour. */
export abstract class FormProperties<Values, Id, Events> extends AttuneElement<Events> {
  /** Sends the form in place of `fetch`: `({ values, record, formData, signal, progress }) => promise`. */
  @setting({ attribute: false }) action: FormAction<Values, Id> | undefined = undefined;

  /** Names what is being edited. When it changes, waiting edits go to the old record, and the form starts clean. */
  @setting() record: Id | undefined = undefined;

  /** A Standard Schema, as of Zod, Valibot or ArkType. Its issues hold the form back, and `action` gets its output as `values`. */
  @setting({ attribute: false }) schema: FormSchema<Values> | undefined = undefined;

  /** Wraps each stock control in the element for it, which takes over its label, help text and errors. */
  @setting({ type: Boolean, reflectNow: true }) enhance = false;

  /** Asks for HTML, and morphs the regions that these selectors name into the page. Empty, it means `body`. */
  @setting({ parse: regions }) swap: string | undefined = undefined;

  /** Leaves a pressed submit to the browser, which opens the answer. Autosave asks for HTML. */
  @setting({ type: Boolean }) navigate = false;

  /** Makes a GET form with `swap` a filter, which sends itself at each edit. */
  @setting({ type: Boolean }) live = false;

  /** What marks an error in the server's pages, beside the marks of Django, Rails and Bootstrap. */
  @setting({ attribute: 'error-selector', parse: selector }) errorSelector = '';

  /** More headers for each request. The attribute takes JSON. */
  @setting({ converter: jsonOrText }) headers: HeadersInit | undefined = undefined;

  /** Which requests carry cookies, as for `fetch`. */
  @setting({ parse: oneOf('same-origin', 'include', 'omit') })
  credentials: 'same-origin' | 'include' | 'omit' = 'same-origin';

  /** The longest that a request may take, in ms. Unless it is set, one that nobody pressed for fails after 30 s of silence. Set to 0, there is no limit. */
  @setting({ parse: duration, tracked: true }) timeout = 0;

  /** Sends the form by itself, whenever it has changed and is valid. */
  @setting({ type: Boolean }) autosave = false;

  /** The pause in editing before an autosave, in ms. Unless it is set, `live` waits 300. */
  @setting({ parse: duration, tracked: true }) delay = 1000;

  /** The longest that editing may hold back an autosave, in ms. */
  @setting({ attribute: 'max-wait', parse: duration }) maxWait = 10_000;

  /** Asks before a page with unsaved edits is left. `autosave` does so too. */
  @setting({ type: Boolean, attribute: 'warn-unsaved' }) warnUnsaved = false;

  /** Keeps unsaved edits in `localStorage` under this key, and offers them when the form is next shown. */
  @setting() draft = '';

  /** The form inside it. */
  get form(): HTMLFormElement | null {
    return this.querySelector('form');
  }

  /** The fields as an object, nested by their names. No schema has touched it. */
  get values(): FormValues {
    return this.form ? new FieldValues(this.form).nest() : {};
  }

  /** @internal */
  get rawSchema(): FormSchema | undefined {
    return rawOf(this.schema) ?? undefined;
  }

  /** @internal */
  get sendSettings(): SendSettings {
    const { record, headers, credentials, errorSelector, autosave, isLive } = this;
    const timeout = isSet(this, 'timeout') ? this.timeout : undefined;
    const isInDialog = isHosted(this) && !isLive;
    const regions = this.#mode === 'swap' && !isInDialog ? this.swap || 'body' : '';
    return {
      action: this.action as FormAction | undefined,
      record,
      schema: this.rawSchema,
      headers,
      credentials,
      errorSelector,
      autosave,
      isLive,
      isInDialog,
      timeout,
      regions,
      mode: this.#mode,
    };
  }

  /** @internal */
  get isLive(): boolean {
    if (!this.live || !this.form) return false;
    const isGet = /^(get)?$/i.test(this.form.getAttribute('method') ?? '');
    if (isGet && this.#mode === 'swap') return true;
    warn(this, 'live needs swap, and a form whose method is GET; ignoring it');
    return false;
  }

  /** @internal */
  get liveDelay(): number {
    return isSet(this, 'delay') ? this.delay : LIVE_DELAY_MS;
  }

  get #mode(): FormMode {
    if (this.navigate) return isHosted(this) ? 'swap' : 'navigate';
    return this.swap == null ? 'default' : 'swap';
  }
}
