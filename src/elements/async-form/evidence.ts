// What a server's page shows of a save, beside the page that sent it.
import { closest, contains } from '../../dom/element-methods.js';
import { isSamePath, leadsBackTo } from '../../interop/routes.js';
import {
  autocompleteOf,
  fieldsOf,
  isHidden,
  isPassword,
  isTickable,
  type FieldValue,
} from './fields.js';
import type { PageFacts, ReadBackFacts } from '../../actions/interpret.js';
import { errorMarksIn, flashErrorsIn, tidyText } from './marks.js';
import { baseOf, resolve, type FetchedPage } from '../../controllers/pages/parse.js';

/** What the sending page had before. It is plain data, which can be left for the next page. */
export interface Surroundings {
  /** The paths of the form's page and of its target. */
  paths: string[];
  errors: string[];
  assets: string[];
  /** Where its forms with a password go, such as a sign-in box in the layout. */
  passwordTargets: string[];
  errorSelector: string;
}

/** A warning in one of these is part of a question, such as whether to delete. */
const CLOSED_DIALOG = '.modal:not(.show), dialog:not([open])';

/** Errors that a response has brought, and that would be new if they came again. */
const transient = new Set<string>();

/** Without their queries, which a deploy changes. */
function assetsOf(page: Document, base: URL | string): string[] {
  return [...page.querySelectorAll('script, link[rel~=stylesheet], style')].map((asset) => {
    const url = asset.getAttribute('src') ?? asset.getAttribute('href');
    return url === null ? tidyText(asset).slice(0, 200) : resolve(url, base).href.split('?')[0];
  });
}

/** Of the password fields that are not in `form`. */
const passwordTargetsOf = (page: Document, url: URL | string, form?: Element): string[] =>
  [...page.querySelectorAll('[type=password]')]
    .filter((field) => !contains(form, field))
    .map((field) => resolve(closest(field, 'form')?.getAttribute('action') ?? '', url).pathname);

/** A toast shows once, so none is a lasting part of a page. */
export const standingErrorsIn = (page: Document): string[] =>
  flashErrorsIn(page)
    .filter((it) => it.localName !== 'async-toast')
    .map(tidyText)
    .filter((text) => !transient.has(text));

/** Those of the pages that dialogs have taken forms from. */
export const knownErrors = new Set<string>();

export const surroundingsOf = (urls: URL[], errorSelector: string): Surroundings => ({
  errorSelector,
  paths: urls.map(({ pathname }) => pathname),
  errors: [...standingErrorsIn(document), ...knownErrors],
  assets: assetsOf(document, document.baseURI),
  passwordTargets: passwordTargetsOf(document, document.URL),
});

/** The error messages that `page` has brought, apart from those of other forms. */
export function newErrorsIn(
  page: Document,
  form: Element | undefined,
  { errors, errorSelector }: Surroundings,
): Element[] {
  const isAside = (it: Element) => {
    const dialog = closest(it, CLOSED_DIALOG);
    return !!dialog && !(form && contains(dialog, form));
  };
  const flashes = flashErrorsIn(page).filter(
    (it) => !errors.includes(tidyText(it)) && !isAside(it),
  );
  const named = errorSelector ? [...page.querySelectorAll(errorSelector)].filter(tidyText) : [];
  for (const flash of flashes) transient.add(tidyText(flash));
  return [...new Set([...flashes, ...named])].filter(
    (it) => !form || [form, null].includes(closest(it, 'form')),
  );
}

/** One password beside a user name, and no other text. */
function isSignInForm(form: HTMLFormElement): boolean {
  const typed = fieldsOf(form).filter((field) => !isHidden(field) && !isTickable(field));
  const saysSo = typed.some((field) => /username/.test(autocompleteOf(field)));
  return saysSo && typed.length === 2 && typed.filter(isPassword).length === 1;
}

/** `form` is the page's rendering of the form that was sent. */
export function describePage(
  { document: page, url, isWhole = true }: FetchedPage,
  form: HTMLFormElement | undefined,
  before: Surroundings,
): PageFacts {
  const sharesAssets = () =>
    assetsOf(page, baseOf(page, url)).some((it) => before.assets.includes(it));
  return {
    hasForm: !!form,
    isMarked: !!form && errorMarksIn(form, before.errorSelector).length > 0,
    hasNewError: newErrorsIn(page, form, before).length > 0,
    asksForPassword: passwordTargetsOf(page, url, form).some(
      (path) => path === url.pathname || !before.passwordTargets.includes(path),
    ),
    leadsBack: leadsBackTo(
      url,
      before.paths.map((pathname) => ({ pathname })),
    ),
    isUnrelated: url.origin !== location.origin || (isWhole && !form && !sharesAssets()),
    isSignInForm: !!form && isSignInForm(form),
  };
}

/** A value as a server may show it again: trimmed, and a number in any notation. */
export function asShown(value: FieldValue): string {
  const text = `${value}`.replace(/\s+/g, ' ').trim();
  return /^-?\d+\.\d+$/.test(text) ? text.replace(/\.?0+$/, '') : text;
}

/** What a read-back has found, if not the form. `landing` is the page that the save has led to. */
export function foundInstead(
  response: Response,
  landing?: PageFacts,
  landingUrl?: URL,
): ReadBackFacts['found'] {
  const isSameAgain =
    !!landingUrl && isSamePath(new URL(response.url), landingUrl) && !landing?.hasForm;
  const isSignIn = landing?.asksForPassword || (landing?.leadsBack && response.redirected);
  if (response.status === 401 || (isSameAgain && isSignIn)) return 'signIn';
  return response.status >= 500 || response.status === 429 ? 'failed' : 'missing';
}
