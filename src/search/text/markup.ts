import { editsOf, Rewriting } from './rewriting.js';

/** Text that only mentions a tag, or holds `Array<string>`, is not HTML. */
const SIGN_OF_HTML = /<\/[a-z][\w-]*>|<(?:p|br|hr|img)\b[^<>]*>/i;

const HIDDEN = /<!--[^]*?(?:-->|$)|<(?<hidden>script|style)\b[^]*?(?:<\/\k<hidden>>|$)/;
const TAG = /<\/?(?<tag>[a-z][\w-]*)(?:[\s/][^<>]*)?>/;
const ENTITY = /&(?<entity>#?\w{2,8});/;
const ENTITIES = RegExp(ENTITY, 'g');
const ALL_MARKUP = RegExp([HIDDEN, TAG, ENTITY].map(({ source }) => source).join('|'), 'gi');

/** These may stand inside a word. */
const INLINE = /^(?:a|abbr|b|code|em|i|kbd|mark|small|span|strong|sub|sup|u|wbr)$/i;

const NAMED = new Map(
  Object.entries({
    ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0', shy: '' },
    ...{ lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', laquo: '«', raquo: '»' },
    ...{ ndash: '–', mdash: '—', hellip: '…', copy: '©', euro: '€', szlig: 'ß' },
  }),
);
/** An entity for an accented letter is that letter, and then one of these. */
const ACCENTS = new Map(
  Object.entries({
    ...{ grave: '\u0300', acute: '\u0301', circ: '\u0302', tilde: '\u0303' },
    ...{ uml: '\u0308', ring: '\u030a', cedil: '\u0327' },
  }),
);

function decodeEntity(name: string): string | undefined {
  if (name[0] === '#') {
    const point = Number(name.replace('#', '0'));
    return point <= 0x10ffff ? String.fromCodePoint(point) : undefined;
  }
  const accent = ACCENTS.get(name.slice(1));
  return accent ? (name[0] + accent).normalize() : NAMED.get(name);
}

function textFor({ 0: whole, groups }: RegExpExecArray): string {
  const { entity, tag = '' } = groups!;
  if (entity) return decodeEntity(entity) ?? whole;
  return INLINE.test(tag) ? '' : ' ';
}

export const isHtml = (text: string): boolean => text.includes('<') && SIGN_OF_HTML.test(text);

/** The text that a reader would see: with no tags, and with its entities decoded. */
export function withoutMarkup(text: string): Rewriting {
  const pattern = isHtml(text) ? ALL_MARKUP : ENTITIES;
  return new Rewriting(text, editsOf(text, pattern, textFor));
}
