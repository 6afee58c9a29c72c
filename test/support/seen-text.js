/**
 * Runs in a page: each text that can be seen under `root`, through shadow roots, with the name of the
 * first control in our element that shows it, if one does.
 */
export function seenTexts(root) {
  const seen = [];
  function visit(node, owner) {
    if (node instanceof Text) {
      const range = new Range();
      range.selectNode(node);
      const text = node.data.replace(/\s+/g, ' ').trim();
      if (text && range.getBoundingClientRect().width > 1) seen.push({ text, owner });
    }
    if (!(node instanceof Element) || node.matches('select, textarea, .spoken, attune-announcer'))
      return;
    const { opacity, visibility, display } = getComputedStyle(node);
    if (opacity === '0' || visibility === 'hidden' || display === 'none') return;
    const control =
      node.shadowRoot &&
      !node.matches('async-form, async-fieldset') &&
      node.querySelector('[name]');
    const assigned = node.assignedNodes?.() ?? [];
    for (const child of assigned.length ? assigned : (node.shadowRoot ?? node).childNodes)
      visit(child, control ? control.name : owner);
  }
  visit(root);
  return seen;
}
