// Reads values out of a skin's sheets.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import postcss from 'postcss';
import { importsOf } from './sheets.js';

/** The selectors and at-rules around a declaration, outermost first. */
const placeOf = ({ parent }) =>
  parent.type === 'root'
    ? []
    : [...placeOf(parent), parent.selectors ?? [`@${parent.name} ${parent.params}`]];

function declarationsOf(path) {
  const css = readFileSync(path, 'utf8');
  const declarations = importsOf(css).flatMap((file) => declarationsOf(join(dirname(path), file)));
  postcss
    .parse(css)
    .walkDecls(
      (it) => void declarations.push({ place: placeOf(it), name: it.prop, value: it.value }),
    );
  return declarations;
}

/**
 * Gives a function from a property, and the nested selectors of its rule, to the last value that an
 * element's sheets give it there, if any.
 */
export function readSheets(skin, tag) {
  const declarations = declarationsOf(`themes/${skin}/${tag}.css`);
  return (property, ...selectors) =>
    declarations.findLast(
      ({ name, place }) =>
        name === property &&
        place.length === selectors.length &&
        selectors.every((it, i) => place[i].includes(it)),
    )?.value;
}
