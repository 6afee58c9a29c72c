import { writeAttribute } from '../../../dom/attributes.js';
import { CSRF_META, isTokenName } from '../../../interop/csrf.js';
import { isEditPageOf } from '../../../interop/routes.js';
import type { ShownError } from '../fields/field-errors.js';
import type { FormField } from '../fields/fields.js';
import { errorMarksIn } from '../fields/marks.js';
import { holderOf, PAGE_URL, pageUrlOf } from '../request/page-url.js';
import type { Submission } from '../request/submission.js';
import { changeAddress } from '../tab/history.js';
import { Comparison } from './comparison.js';
import { pairFields, type FieldPairs } from './field-pairs.js';
import { actionOf, isSignInForm, pairForms } from './form-pairs.js';
import { takeOverHiddenFields, type Takeover } from './hidden-fields.js';
import { baseOf, parseHtml, resolve } from './parse.js';
import { allMarksIn, shownErrorsIn, textOfMark } from './shown-errors.js';
import { swap, type SwapOptions, type SwapResult } from './swap.js';

export { morphRegions, showFlashMessages, takeForm } from './dialog-pages.js';
export { parseHtml };

/** A page that a server has answered with, read beside the form that was sent. */
export class ServerPage {
  readonly document: Document;
  readonly url: URL;
  /** For each form of this page, the server's rendering of it. */
  readonly forms: Map<HTMLFormElement, HTMLFormElement>;
  readonly #sent: HTMLFormElement;

  constructor(html: string, url: string, sent: HTMLFormElement) {
    this.document = parseHtml(html);
    this.url = new URL(url);
    this.forms = pairForms(sent, this.document, this.url);
    this.#sent = sent;
  }

  /** The form that was sent, if the page holds it again. */
  get form(): HTMLFormElement | undefined {
    return this.forms.get(this.#sent);
  }

  get isForeign(): boolean {
    return this.url.origin !== location.origin;
  }

  get isHere(): boolean {
    return this.url.pathname === pageUrlOf(this.#sent).pathname;
  }

  /** Whether it has a form with a password that this page lacks. */
  get asksForPassword(): boolean {
    const known = new Set<HTMLFormElement | null>(this.forms.values());
    return [...this.document.querySelectorAll<FormField>('[type=password]')].some(
      (it) => !known.has(it.closest('form')),
    );
  }

  /** Where its Edit link leads, if it shows a record. */
  get editUrl(): string | undefined {
    const base = baseOf(this.document, this.url);
    const links = [...this.document.querySelectorAll('a[href]')];
    return links
      .map((link) => resolve(link.getAttribute('href'), base))
      .find((url) => isEditPageOf(this.url, url))?.href;
  }

  /** Whether the form is marked as refused. A sign-in that comes back is, marked or not. */
  isMarked(errorSelector: string, isRedirect: boolean): boolean {
    return this.#marks(errorSelector, isRedirect).length > 0 || isSignInForm(this.form!, this.url);
  }

  /** Its errors as text, for those that cannot be shown in their place. */
  messages(errorSelector: string, isAll: boolean): string[] {
    const outside = this.#marks(errorSelector, false).filter((mark) => !this.form!.contains(mark));
    const inside = isAll ? allMarksIn(this.form!, errorSelector) : [];
    return [...outside, ...inside].map(textOfMark).filter(Boolean);
  }

  /** The errors in our form, once that is the server's rendering. */
  shownErrors(errorSelector: string): ShownError[] {
    return shownErrorsIn(this.#sent, errorSelector);
  }

  compare(submission: Submission): Comparison {
    return new Comparison(submission, this.form!);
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
    for (const field of tokensIn(this.#sent)) {
      const token = tokens.find(({ name }) => name === field.name);
      if (token?.value) field.value = token.value;
    }
  }

  giveHiddenFields(
    submission: Submission,
    isSaved: boolean,
    takeover: Takeover = 'all',
  ): FieldPairs {
    const pairs = this.pairFields(submission, isSaved);
    takeOverHiddenFields(submission, pairs, isSaved, takeover);
    return pairs;
  }

  pairFields({ snapshot }: Submission, isSaved: boolean): FieldPairs {
    return pairFields(this.#sent, this.form!, snapshot, isSaved);
  }

  /** Makes this the page that the server's is, as when a new record has got its edit page. */
  giveAddress(): void {
    const holder = holderOf(this.#sent);
    if (holder) holder.setAttribute(PAGE_URL, this.url.href);
    else changeAddress(this.url, 'replace');
    writeAttribute(
      this.#sent,
      'action',
      holder || this.form!.getAttribute('action') ? actionOf(this.form!, this.url).href : null,
    );
    if (this.document.title && !holder) document.title = this.document.title;
  }

  swapIn(options: SwapOptions): SwapResult {
    return swap(this, options);
  }

  /** Outside the form, the usual marks count only in the answer to the request itself. */
  #marks(errorSelector: string, isRedirect: boolean): Element[] {
    const form = this.form!;
    const counts = (mark: Element) =>
      form.contains(mark) ||
      (!mark.closest('form') && (!isRedirect || (!!errorSelector && mark.matches(errorSelector))));
    return errorMarksIn(this.document, errorSelector).filter(counts);
  }
}
