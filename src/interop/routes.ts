// What the URLs of server-rendered apps mean, by the conventions of Django, Rails and Laravel.

interface Located {
  pathname: string;
}

const withoutSlash = (path: string) => path.replace(/\/$/, '');

export const isSamePath = (a: Located, b: Located): boolean =>
  withoutSlash(a.pathname) === withoutSlash(b.pathname);

/** Whether a page has the form for a new record. */
export const isNewPage = ({ pathname }: Located): boolean =>
  /\/(new|add|create)\/?$/i.test(pathname);

/** Whether `url` is one record of a collection, as `/posts/7` is of `/posts`. */
export const isMemberOf = (collection: URL, url: URL): boolean =>
  withoutSlash(url.pathname).replace(/\/\d+$/, '/') === `${withoutSlash(collection.pathname)}/`;

export const isEditPageOf = (record: URL, url: URL): boolean =>
  url.origin === record.origin &&
  url.pathname.replace(/\/(edit|update|change)\/?$/, '/') === `${withoutSlash(record.pathname)}/` &&
  !isSamePath(record, url);

/** Whether any parameter of `url` names one of `pages`, as in `/login?next=/posts/7`. */
export const leadsBackTo = (url: URL, pages: Located[]): boolean =>
  [...url.searchParams.values()].some(
    (value) =>
      /^(\/|https?:)/.test(value) &&
      URL.canParse(value, url) &&
      pages.some((page) => isSamePath(page, new URL(value, url))),
  );
