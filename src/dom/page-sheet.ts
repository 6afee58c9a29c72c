const sheets = new Map<string, CSSStyleSheet>();

/** Adds rules to the tree that `host` is in, for what `::slotted()` cannot reach. */
export function stylePage(host: Element, css: string): void {
  const { adoptedStyleSheets } = host.getRootNode() as Partial<DocumentOrShadowRoot>;
  const canAdopt = 'adoptedStyleSheets' in Document.prototype && host.ownerDocument === document;
  if (!canAdopt || !adoptedStyleSheets) return;
  if (!sheets.has(css)) {
    sheets.set(css, new CSSStyleSheet());
    sheets.get(css)!.replaceSync(css);
  }
  if (!adoptedStyleSheets.includes(sheets.get(css)!)) adoptedStyleSheets.push(sheets.get(css)!);
}
