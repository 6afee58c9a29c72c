// What the addresses of server-rendered apps tell, by the conventions of Django, Rails and Laravel.

const RETURN_PARAMETER = /next|return|redirect|continue|destination|callback/i;

const withoutSlash = (path: string) => path.replace(/\/$/, '');

export const isSamePath = (a: { pathname: string }, b: { pathname: string }): boolean =>
  withoutSlash(a.pathname) === withoutSlash(b.pathname);

/** Whether a page has the form for a new record. */
export const isNewPage = ({ pathname }: { pathname: string }): boolean =>
  /[/_-](new|add|create)([_-][^/]*)?\/?$/.test(pathname);

/** Whether `url` is one record of a collection, as `/posts/7` is of `/posts`. */
export const isMemberOf = (collection: URL, url: URL): boolean =>
  withoutSlash(url.pathname).replace(/\/\d+$/, '/') === `${withoutSlash(collection.pathname)}/`;

export const isEditPageOf = (record: URL, url: URL): boolean =>
  url.origin === record.origin &&
  url.pathname.replace(/\/(edit|update|change)\/?$/, '/') === `${withoutSlash(record.pathname)}/` &&
  !isSamePath(record, url);

export const isSignIn = ({ pathname }: URL): boolean =>
  /(log|sign)[-_]?[io]n|session|auth\b/i.test(pathname);

export const isSignOut = ({ pathname }: URL): boolean => /(log|sign)[-_]?out/i.test(pathname);

/**
 * Whether an address says to come back to one of `pages`, as `/login?next=/posts/7` does. For a
 * page that is known to ask for a password, any parameter will do.
 */
export function leadsBackTo(url: URL, pages: { pathname: string }[], isSignIn = false): boolean {
  return [...url.searchParams].some(([name, value]) => {
    const isAddress = /^(\/|https?:)/.test(value) && URL.canParse(value, url);
    if (!isAddress || !(isSignIn || RETURN_PARAMETER.test(name))) return false;
    return pages.some((page) => isSamePath(page, new URL(value, url)));
  });
}
