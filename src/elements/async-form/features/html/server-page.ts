import { writeAttribute } from '../../../../dom/attributes.js';
import { holderOf, PAGE_URL } from '../../../../dom/form-page.js';
import { CSRF_META, isTokenName } from '../../../../interop/csrf.js';
import { isEditPageOf } from '../../../../interop/routes.js';
import { fieldsOf, type FormField } from '../../fields.js';
import { changeUrl } from '../../history.js';
import { baseOf, resolve, type FetchedPage } from '../../../../controllers/pages/parse.js';
import type { RecordState } from '../../record-state.js';
import type { FormRequest } from '../../request.js';
import { pairFields, type FieldPairs } from './field-pairs.js';
import { actionOf, pairForms } from './form-pairs.js';
import { takeOverHiddenFields, type Takeover } from './hidden-fields.js';

/** A page that a server has responded with, beside the form that was sent. */
export class ServerPage implements FetchedPage {
  readonly document: Document;
  readonly url: URL;
  readonly isWhole?: boolean;
  /** For each form of this page, the server's rendering of it. */
  readonly forms: Map<HTMLFormElement, HTMLFormElement>;
  /** The form that was sent, if the page holds it again. */
  readonly form?: HTMLFormElement;
  readonly #record: RecordState;

  constructor({ document, url, isWhole }: FetchedPage, record: RecordState) {
    this.document = document;
    this.url = url;
    this.isWhole = isWhole;
    // Nothing of another site's page may come into this one.
    this.forms = this.isForeign ? new Map() : pairForms(record, document, url);
    this.form = this.forms.get(record.form);
    this.#record = record;
  }

  get isForeign(): boolean {
    return this.url.origin !== location.origin;
  }

  get isHere(): boolean {
    return this.url.pathname === this.#record.pageUrl.pathname;
  }

  /** Where its Edit link leads, if it shows a record. */
  get editUrl(): URL | undefined {
    const base = baseOf(this.document, this.url);
    const links = this.isForeign ? [] : [...this.document.querySelectorAll('a[href]')];
    return links
      .map((link) => resolve(link.getAttribute('href'), base))
      .find((url) => isEditPageOf(this.url, url));
  }

  /** Gives this page fresh tokens, and leaves versions alone. */
  giveTokens(): void {
    const [meta, theirMeta] = [document, this.document].map((page) =>
      page.querySelector<HTMLMetaElement>(CSRF_META),
    );
    if (meta && theirMeta) meta.content = theirMeta.content;
    const tokensIn = (root: ParentNode) =>
      [...root.querySelectorAll<FormField>('input[type=hidden]')].filter(({ name }) =>
        isTokenName(name),
      );
    // A token that holds for the whole site may be in any form.
    const tokens = tokensIn(this.form ?? this.document);
    for (const field of tokensIn(this.#record.form)) {
      const token = tokens.find(({ name }) => name === field.name);
      if (token?.value) field.value = token.value;
    }
  }

  giveHiddenFields(request: FormRequest, isSaved: boolean, takeover: Takeover = 'all'): FieldPairs {
    const pairs = this.pairFields(request, isSaved);
    takeOverHiddenFields(request, pairs, isSaved, takeover);
    return pairs;
  }

  pairFields({ snapshot }: FormRequest, isSaved: boolean): FieldPairs {
    return pairFields(fieldsOf(snapshot.form), this.form!, snapshot, isSaved);
  }

  /** Makes this the page that the server's is, as when a new record has got its edit page. */
  giveUrl(): void {
    const { form, isInBackground } = this.#record;
    const holder = holderOf(form);
    if (holder) holder.setAttribute(PAGE_URL, this.url.href);
    else if (!isInBackground) changeUrl(this.url, 'replace');
    const needsAction = holder || this.form!.getAttribute('action');
    writeAttribute(form, 'action', needsAction ? actionOf(this.form!, this.url).href : null);
    if (this.document.title && !holder && !isInBackground) document.title = this.document.title;
    this.#record.fixUrl(this.url);
  }
}
