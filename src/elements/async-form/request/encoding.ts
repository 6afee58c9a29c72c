// A form's data as the bytes that a browser would send. `fetch` by itself knows only UTF-8.
import { encodingNamed } from '../../../actions/response-body.js';

type Encoder = (text: string) => Uint8Array<ArrayBuffer>;
type Entry = [name: string, value: FormDataEntryValue];

const utf8: Encoder = (text) => new TextEncoder().encode(text);

const withCrLf = (text: string) => text.replace(/\r\n?|\n/g, '\r\n');

/** By HTML's rule: the first usable label in `accept-charset`, or else the page's own. */
export function encodingOf(form: HTMLFormElement): string {
  const labels = form.getAttribute('accept-charset')?.split(/[\s,]+/) ?? [];
  const encoding = [...labels, document.characterSet].map(encodingNamed).find(Boolean) ?? 'utf-8';
  return encoding.startsWith('utf-16') ? 'utf-8' : encoding;
}

/** The bytes of each character beyond ASCII, found by decoding every byte and pair of bytes. */
function tableOf(encoding: string): Map<string, number[]> {
  const decoder = new TextDecoder(encoding);
  const table = new Map<string, number[]>();
  function add(...bytes: number[]): boolean {
    const text = decoder.decode(Uint8Array.from(bytes));
    if (text.includes('\ufffd')) return false;
    if (!table.has(text)) table.set(text, bytes);
    return true;
  }
  for (let lead = 0x80; lead <= 0xff; lead++) {
    if (!add(lead)) for (let trail = 0x40; trail <= 0xff; trail++) add(lead, trail);
  }
  return table;
}

function encoderFor(encoding: string): Encoder {
  if (encoding === 'utf-8') return utf8;
  let table: Map<string, number[]> | undefined;
  function bytesOf(character: string): number[] {
    const code = character.codePointAt(0)!;
    if (code < 0x80) return [code];
    table ??= tableOf(encoding);
    return table.get(character) ?? [...utf8(`&#${code};`)];
  }
  return (text) => Uint8Array.from([...text].flatMap(bytesOf));
}

/** A hidden field named `_charset_` tells the server of the encoding. */
export function entriesOf(formData: FormData, encoding: string): Entry[] {
  const spelling = encoding.startsWith('windows') ? encoding : encoding.toUpperCase();
  return [...formData].map(([name, value]) => [
    name,
    /^_charset_$/i.test(name) && value === 'UTF-8' ? spelling : value,
  ]);
}

const textPairsOf = (formData: FormData, encoding: string) =>
  entriesOf(formData, encoding).map(([name, value]) =>
    [name, typeof value === 'string' ? value : value.name].map(withCrLf),
  );

export function urlEncoded(formData: FormData, encoding: string): string {
  const pairs = textPairsOf(formData, encoding);
  if (encoding === 'utf-8') return `${new URLSearchParams(pairs)}`;
  const encode = encoderFor(encoding);
  function escapeByte(byte: number): string {
    const character = String.fromCharCode(byte);
    if (/[\w*.-]/.test(character)) return character;
    return character === ' ' ? '+' : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  }
  const escape = (text: string) => Array.from(encode(text), escapeByte).join('');
  return pairs.map((pair) => pair.map(escape).join('=')).join('&');
}

export interface Body {
  content: string | Blob | FormData;
  /** `fetch` itself names that of a `FormData`, with its boundary. */
  type?: string;
}

function multipart(formData: FormData, encoding: string): Body {
  const encode = encoderFor(encoding);
  const boundary = `----attune${crypto.getRandomValues(new Uint32Array(3)).join('')}`;
  const quoted = (text: string) => `"${text.replace(/[\r\n"]/g, encodeURIComponent)}"`;
  const parts = entriesOf(formData, encoding).flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(withCrLf(name))}`;
    if (typeof value === 'string') return [encode(`${head}\r\n\r\n${withCrLf(value)}\r\n`)];
    const type = `Content-Type: ${value.type || 'application/octet-stream'}`;
    return [encode(`${head}; filename=${quoted(value.name)}\r\n${type}\r\n\r\n`), value, '\r\n'];
  });
  const content = new Blob([...parts, `--${boundary}--\r\n`]);
  return { content, type: `multipart/form-data; boundary=${boundary}` };
}

export function bodyOf(formData: FormData, enctype: string, encoding: string): Body {
  if (enctype === 'multipart/form-data') {
    return encoding === 'utf-8' ? { content: formData } : multipart(formData, encoding);
  }
  if (enctype === 'text/plain') {
    const text = textPairsOf(formData, encoding)
      .map((pair) => `${pair.join('=')}\r\n`)
      .join('');
    return {
      content: encoding === 'utf-8' ? text : new Blob([encoderFor(encoding)(text)]),
      type: enctype,
    };
  }
  return { content: urlEncoded(formData, encoding), type: 'application/x-www-form-urlencoded' };
}
