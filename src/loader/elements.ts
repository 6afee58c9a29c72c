// Finds the elements in a page, and loads what each needs.
import { ELEMENT_REQUEST } from '../dom/element-request.js';
import { hasUnfinishedSubmission } from '../elements/async-form/next-page.js';
import { hasTurbo } from '../interop/turbo.js';
import { entriesFor, keepLoading, MANIFEST } from './entries.js';

const SELECTOR = MANIFEST.tags.join();
/** It asks before a Turbo visit. */
const GUARDED_FORM = 'async-form:is([autosave], [warn-unsaved], [draft])';
const observer = globalThis.document && new MutationObserver(onMutations);

/** The tags that this loader defines. Another copy of Attune keeps those that it had first. */
const ours = new Set<string>();

function needsOf(element: Element, tag = element.localName): string[] {
  if (!customElements.get(tag)) ours.add(tag);
  if (!ours.has(tag)) return [];
  const mayAsk = element.hasAttribute('confirm') || (hasTurbo() && element.matches(GUARDED_FORM));
  const dialog = mayAsk ? entriesFor('attune-confirm', element) : [];
  const features = Object.keys(MANIFEST.features).filter(
    (name) =>
      tag === 'async-form' && MANIFEST.features[name].some((it) => element.hasAttribute(it)),
  );
  return [...entriesFor(tag, element), ...dialog, ...features];
}

export async function loadElementsIn(root: ParentNode): Promise<void> {
  const elements = [...root.querySelectorAll(SELECTOR)];
  if (root instanceof Element && root.matches(SELECTOR)) elements.push(root);
  const entries = new Set(elements.flatMap((element) => needsOf(element)));
  await Promise.all([...entries].map(keepLoading));
}

function onMutations(records: MutationRecord[]): void {
  const nodes = records.flatMap(({ type, target, addedNodes }) =>
    type === 'attributes' ? target : [...addedNodes],
  );
  for (const node of new Set(nodes)) {
    if (node instanceof Element && node.isConnected) loadElementsIn(node).catch(() => {});
  }
}

function onRequest(request: Event): void {
  const { detail: tag } = request as CustomEvent<string>;
  needsOf(request.composedPath()[0] as Element, tag).forEach(keepLoading);
}

export function loadForLastPage(): void {
  if (!hasUnfinishedSubmission() || customElements.get('async-form')) return;
  ours.add('async-form');
  entriesFor('async-form', document.documentElement).forEach(keepLoading);
}

export function watch(root: Node): void {
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ['lang', 'confirm'] });
  root.addEventListener(ELEMENT_REQUEST, onRequest);
}
