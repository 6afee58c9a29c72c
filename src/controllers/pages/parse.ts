// Turns a server's HTML into a document in which nothing runs, also once it is morphed into ours.

export interface FetchedPage {
  document: Document;
  url: URL;
  /** Whether its source is a whole document, and not a fragment. */
  isWhole?: boolean;
}

interface Policy {
  createHTML(html: string): string;
}

interface TrustedTypes {
  createPolicy(name: string, rules: Policy): Policy;
}

/** Global, since a page may allow the name only once, and have two copies of Attune. */
const POLICY = Symbol.for('attune.policy');

/** Handlers that wait for the user, such as a confirm before Delete. Any other could fire by itself. */
const USER_HANDLER = /^on((dbl)?click|submit|reset|change|input|blur|key\w+)$/;

export const firesUnasked = (attribute: string): boolean =>
  /^on[a-z]{3,}$/.test(attribute) && !USER_HANDLER.test(attribute);

/** Any other type holds data, such as JSON. */
export const isProgram = (script: Element): boolean =>
  /^(|module|importmap|speculationrules)$|script/i.test(script.getAttribute('type')?.trim() ?? '');

function trusted(html: string): string {
  const scope = globalThis as { trustedTypes?: TrustedTypes; [POLICY]?: Policy };
  try {
    scope[POLICY] ??= scope.trustedTypes?.createPolicy('attune', { createHTML: (text) => text });
  } catch {
    // A page may limit the names of policies, and yet not demand one.
  }
  return scope[POLICY]?.createHTML(html) ?? html;
}

function parseHtml(html: string): Document {
  let page: Document;
  try {
    page = new DOMParser().parseFromString(trusted(html), 'text/html');
  } catch {
    throw new Error('The response cannot be read: allow the policy "attune" in trusted-types');
  }
  // As a browser with scripts reads it.
  for (const fallback of page.querySelectorAll('noscript'))
    fallback.textContent = fallback.innerHTML;
  return page;
}

export const parsePage = (html: string, url: string): FetchedPage => ({
  document: parseHtml(html),
  url: new URL(url || document.URL),
  isWhole: /<(!doctype|html|head|body|title)\b/i.test(html),
});

/** Removes a script, unless it holds data. */
function disarm(script: Element): void {
  const { parentNode, nextSibling } = script;
  const type = script.getAttribute('type');
  script.remove();
  if (isProgram(script)) return;
  // Trusted Types report a copy of any script that has not "started", which here it does to no effect.
  script.removeAttribute('type');
  parentNode!.insertBefore(script, nextSibling);
  script.setAttribute('type', type!);
}

export function removeScripts(root: Element): void {
  root.querySelectorAll('script').forEach(disarm);
  // No selector can ask for the start of an attribute's name.
  const query = 'descendant-or-self::*/@*[starts-with(name(), "on")]';
  const found = root.ownerDocument.evaluate(
    query,
    root,
    null,
    XPathResult.ORDERED_NODE_SNAPSHOT_TYPE,
  );
  for (let i = 0; i < found.snapshotLength; i++) {
    const { name, ownerElement } = found.snapshotItem(i) as Attr;
    if (firesUnasked(name)) ownerElement!.removeAttribute(name);
  }
  // These would run in our origin, with no request of their own.
  for (const frame of root.querySelectorAll('iframe:is([srcdoc], [src*="javascript:" i])')) {
    frame.setAttribute(
      'sandbox',
      frame.getAttribute('sandbox')?.replace(/allow-scripts/gi, '') ?? '',
    );
  }
}

/** A URL in a page that may not be ours. One that is not valid leads to the page itself. */
export const resolve = (url: string | null, base: URL | string): URL =>
  new URL(url && URL.canParse(url, base) ? url : '', base);

export const baseOf = (page: Document, url: URL): URL =>
  resolve(page.querySelector('base[href]')?.getAttribute('href') ?? null, url);
