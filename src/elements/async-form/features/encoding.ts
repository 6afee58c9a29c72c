// A form's data as the bytes that a browser would send. `fetch` by itself knows only UTF-8.
import type { Feature } from '../features.js';
import { cannotEncode, encodingOf, isForBrowser, isPageEncoding } from '../native.js';
import type { Submission } from '../record-state.js';
import type { EncodedBody, FormRequest } from '../request.js';
import type { Entry } from '../snapshot.js';
import { plainTextOf, textPairsOf, withCrLf } from '../transport.js';

type Encoder = (text: string) => Uint8Array<ArrayBuffer>;

/** The browser writes a link's query in the page's encoding, as it does a form. */
function inPageEncoding(text: string): Uint8Array<ArrayBuffer> {
  const link = document.createElement('a');
  link.href = `http://localhost/?${text.replace(/[\0-\x7f]+/g, encodeURIComponent)}`;
  const units = link.search.slice(1).match(/%[\dA-F]{2}|[^]/g) ?? [];
  return Uint8Array.from(units, (unit) =>
    unit.length > 1 ? parseInt(unit.slice(1), 16) : unit.charCodeAt(0),
  );
}

/** For an encoding of one byte to a character, whose table is found by decoding every byte. */
function singleByteEncoder(encoding: string): Encoder {
  const table = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, i) => i));
  const known = (text: string) =>
    text.replace(/[^]/gu, (it) =>
      table.includes(it) && it !== '\ufffd' ? it : `&#${it.codePointAt(0)};`,
    );
  return (text) => Uint8Array.from(known(text), (character) => table.indexOf(character));
}

function urlEncoded(entries: Entry[], encode: Encoder): string {
  function escapeByte(byte: number): string {
    const character = String.fromCharCode(byte);
    if (/[\w*.-]/.test(character)) return character;
    return character === ' ' ? '+' : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  }
  const escape = (text: string) => Array.from(encode(text), escapeByte).join('');
  return textPairsOf(entries)
    .map((pair) => pair.map(escape).join('='))
    .join('&');
}

function multipart(entries: Entry[], encode: Encoder): EncodedBody {
  const boundary = `----attune${crypto.getRandomValues(new Uint32Array(3)).join('')}`;
  const quoted = (text: string) => `"${text.replace(/[\r\n"]/g, encodeURIComponent)}"`;
  const parts = entries.flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(withCrLf(name))}`;
    if (typeof value === 'string') return [encode(`${head}\r\n\r\n${withCrLf(value)}\r\n`)];
    const type = `Content-Type: ${value.type || 'application/octet-stream'}`;
    return [encode(`${head}; filename=${quoted(value.name)}\r\n${type}\r\n\r\n`), value, '\r\n'];
  });
  const content = new Blob([...parts, `--${boundary}--\r\n`]);
  return { content, type: `multipart/form-data; boundary=${boundary}` };
}

function bodyOf({ isQuery, enctype }: FormRequest, entries: Entry[], encode: Encoder): EncodedBody {
  if (!isQuery && enctype === 'multipart/form-data') return multipart(entries, encode);
  if (!isQuery && enctype === 'text/plain')
    return { content: new Blob([encode(plainTextOf(entries))]), type: enctype };
  return { content: urlEncoded(entries, encode), type: 'application/x-www-form-urlencoded' };
}

export default class EncodingFeature implements Feature {
  prepare({ request, record }: Submission): FormRequest | undefined {
    const encoding = encodingOf(record.form);
    if (encoding === 'utf-8' || request.settings.action) return undefined;
    // A hidden field of this name gives the server the encoding.
    const spelling = encoding.startsWith('windows') ? encoding : encoding.toUpperCase();
    const entries = request.entries.map(([name, value]): Entry => [
      name,
      /^_charset_$/i.test(name) && value === 'UTF-8' ? spelling : value,
    ]);
    if (isForBrowser(request, record.urlOf(request))) return { ...request, entries };
    if (cannotEncode(encoding))
      throw new Error(
        `Only a pressed submit can send a form in ${encoding}, unless the page is in that too`,
      );
    const encode = isPageEncoding(encoding) ? inPageEncoding : singleByteEncoder(encoding);
    return { ...request, encoded: bodyOf(request, entries, encode) };
  }
}
