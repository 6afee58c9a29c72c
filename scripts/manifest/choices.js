import { readdirSync, readFileSync } from 'node:fs';

/** Each type that is a choice of words, such as `ButtonSize`, with those words written out. */
export function readNamedChoices() {
  const choices = new Map();
  for (const file of readdirSync('src', { recursive: true }).filter((it) => it.endsWith('.ts'))) {
    const source = readFileSync(`src/${file}`, 'utf8');
    for (const [, name, type] of source.matchAll(/^export type (\w+) =([^;]+);/gm)) {
      const [, list] = /^ \(typeof (\w+)\)\[number\]$/.exec(type) ?? [];
      const text = list ? new RegExp(`const ${list} = \\[([^\\]]+)`).exec(source)[1] : type;
      if (/^([\s|,]|'[\w-]+')+$/.test(text)) choices.set(name, text.match(/'.+?'/g).join(' | '));
    }
  }
  return choices;
}
