import type { SearchHit } from '../search-index.js';
import { withoutMarkup } from '../text/markup.js';
import { textsOf } from './items.js';
import { cut, edgesIn, type Pieces } from './marks.js';

const LEAD_LENGTH = 30;
const SNIPPET_LENGTH = 170;

/** Both cut at a space if there is one, and never inside a character. */
function tail(text: string, length: number): string {
  if (text.length <= length) return text;
  return `…${text.slice(-length).replace(/^(\S*\s|\p{Cs})/u, '')}`;
}

function head(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length).replace(/(\s\S*|\p{Cs})$/u, '')}…`;
}

/** The passage of a field that has its matches, or else its start, with no HTML. */
export function markSnippet({ item, matches }: SearchHit<unknown>, field: string): Pieces {
  const texts = textsOf(item, field);
  const edges = texts.map((_, place) => edgesIn(matches, field, place));
  const most = Math.max(0, ...edges.map(({ length }) => length));
  const place = edges.findIndex(({ length }, i) => length === most && texts[i]);
  if (place < 0) return [''];
  const plain = withoutMarkup(texts[place]);
  const pieces = cut(
    plain.text,
    edges[place].map((edge) => plain.placeOf(edge)),
  ).map((piece) => piece.replace(/\s+/g, ' '));
  pieces[0] = pieces[0].trimStart();
  if (most) pieces[0] = tail(pieces[0], LEAD_LENGTH);
  const rest = pieces.pop()!.trimEnd();
  return [...pieces, head(rest, Math.max(LEAD_LENGTH, SNIPPET_LENGTH - pieces.join('').length))];
}
