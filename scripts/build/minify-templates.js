import MagicString from 'magic-string';

/** Line breaks in a template only lay out the source. */
const squeeze = (markup) =>
  markup
    .replace(/>\s*\n\s*/g, '>')
    .replace(/\s*\n\s*(?=<|\/?>)/g, '')
    .replace(/\s*\n\s*/g, ' ');

function* htmlTemplates(node) {
  if (node?.type === 'TaggedTemplateExpression' && node.tag.name === 'html') yield node.quasi;
  for (const child of Object.values(node)) if (child instanceof Object) yield* htmlTemplates(child);
}

/** A Vite plugin that takes the indentation out of Lit templates. */
export const minifyTemplates = () => ({
  name: 'minify-templates',
  apply: 'build',
  transform(code, id) {
    if (!id.endsWith('.ts') || !code.includes('html`')) return;
    const output = new MagicString(code);
    for (const { quasis } of htmlTemplates(this.parse(code))) {
      for (const { start, value } of quasis) {
        const at = code.indexOf(value.raw, start);
        if (value.raw) output.update(at, at + value.raw.length, squeeze(value.raw));
      }
    }
    return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
  },
});
