// Makes the site's manual from the README and docs/: a page for each, and an index for the search.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Marked } from 'marked';
import { renderCode, renderRunning } from './code-blocks.js';
import { toCity } from '../data/city.js';
import { capitalRows } from './city-rows.js';

const TEMPLATE = 'docs/index.html';

/** The pages of elements. Each opens with its first block of code, running. */
const RUNNING =
  /(buttons|controls|dialog|fieldset|forms|input|search-anchor|search-select|toast-and-confirm|upload)\.md/;

const read = (path, encoding) => readFileSync(new URL(`../../${path}`, import.meta.url), encoding);
const pageOf = (path) =>
  path.endsWith('README.md') ? 'index.html' : `${basename(path, '.md')}.html`;
const plain = (markdown) => markdown.replaceAll('`', '');

/** As on GitHub, so that one link works in both places. */
const slugOf = (title) =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

function convert(path) {
  const counts = new Map();
  const headings = [];
  let blocks = 0;
  const renderer = {
    code: (block) =>
      (!blocks++ && RUNNING.test(path) ? renderRunning(block) : '') + renderCode(block),
    heading({ text, tokens, depth }) {
      const slug = slugOf(text);
      const count = counts.get(slug) ?? 0;
      const id = count ? `${slug}-${count}` : slug;
      counts.set(slug, count + 1);
      headings.push({
        id,
        depth,
        title: plain(text),
        isRepeated: path.endsWith('reference.md') && depth > 2,
      });
      return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
    link({ href, tokens }) {
      const text = this.parser.parseInline(tokens);
      const [file, id] = href.split('#');
      if (/^https?:/.test(href) || !file) return `<a href="${href}">${text}</a>`;
      // The source is not on the site.
      return file.endsWith('.md')
        ? `<a href="${pageOf(file)}${id ? `#${id}` : ''}">${text}</a>`
        : text;
    },
    image: ({ href, text }) => `<img src="${basename(href)}" alt="${text}">`,
  };
  const html = new Marked({ renderer })
    .parse(read(path, 'utf8'))
    .replace(/<table>/g, '<table tabindex="0">')
    .replaceAll('<th></th>', '<td></td>');
  return { html, headings, name: pageOf(path), title: headings[0].title };
}

function sectionsOf({ html, headings, name, title: category }) {
  const [, ...texts] = html.split(/<h\d .*?<\/h\d>/);
  let parent;
  return headings.map(({ id, depth, title, isRepeated }, i) => {
    if (depth === 2) parent = title;
    return {
      category,
      title: isRepeated ? `${parent}: ${title}` : title,
      href: `${name}#${id}`,
      text: texts[i].replace(/<!--running-->[^]*<!--\/running-->/, ''),
    };
  });
}

/** The Vite plugin. The README's last table has the pages, in order. */
export const manual = {
  name: 'manual',
  enforce: 'post',
  generateBundle(_, bundle) {
    const paths = read('README.md', 'utf8')
      .split('## Docs')[1]
      .match(/docs\/[\w-]+\.md/g);
    const pages = ['README.md', ...paths].map(convert);
    const template = bundle[TEMPLATE].source;
    const emit = (name, source) =>
      this.emitFile({ type: 'asset', fileName: `docs/${name}`, source });
    for (const page of pages) {
      const links = pages.map(
        (it) => `<a href="${it.name}"${it === page ? ' aria-current="page"' : ''}>${it.title}</a>`,
      );
      const fillings = { title: page.title, content: page.html, pages: links.join('') };
      const source = template.replace(/{(title|content|pages)}/g, (_, name) => fillings[name]);
      if (page.name === 'index.html') bundle[TEMPLATE].source = source;
      else emit(page.name, source);
    }
    emit('sections.json', JSON.stringify(pages.flatMap(sectionsOf)));
    emit('cities.json', JSON.stringify(capitalRows().map(toCity)));
    for (const picture of ['skins.png', 'django.png']) emit(picture, read(`docs/${picture}`));
  },
};
