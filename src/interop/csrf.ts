// Where servers put the tokens that guard against forged requests.

export const CSRF_META = 'meta[name=csrf-token]';

export const isTokenName = (name: string): boolean =>
  /[cx]srf|authenticity_token|\b_token\b|verificationtoken|nonce/i.test(name);

function laravelToken(): string | undefined {
  try {
    const encoded = /(?:^|;\s*)XSRF-TOKEN=([^;]+)/.exec(document.cookie)?.[1];
    return encoded && decodeURIComponent(encoded);
  } catch {
    // A sandboxed frame has no cookies.
    return undefined;
  }
}

/** The tokens that hold for the whole page. Rails' token in a form holds for one action alone. */
export function csrfHeaders(): [name: string, value: string][] {
  const tokens = {
    'x-csrf-token': document.querySelector<HTMLMetaElement>(CSRF_META)?.content,
    'x-xsrf-token': laravelToken(),
  };
  return Object.entries(tokens).filter((entry): entry is [string, string] => !!entry[1]);
}
