// Idiomorph seeks each node without an id among all later siblings. In a long form its time grows with
// the square of their number, and it takes a field out of the page to put a message before it. So where
// ids tie children together in order, only what is between those is replaced.

import { remove } from '../../dom/element-methods.js';

/** With more children than this, to morph what has no id costs too much. */
const LONG = 60;

export interface ListMorpher {
  morph(node: Element, next: Element): void;
  /** Whether a node holds something that replacing it would lose. */
  isPrecious(node: Node): boolean;
}

interface Run {
  nodes: ChildNode[];
  next: ChildNode[];
  /** The children that end the run, and belong together. */
  anchors?: [Element, Element];
}

function childrenOf(parent: Element): ChildNode[] {
  const children = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** For each id in `list`, the place of the child that has it or holds it. */
function placesOfIds(list: Element, children: Node[]): Map<string, number> {
  const places = new Map(children.map((child, place) => [child, place]));
  const ids = new Map<string, number>();
  list.querySelectorAll('[id]').forEach((element) => {
    let child: Node = element;
    while (!places.has(child)) child = child.parentNode!;
    ids.set(element.getAttribute('id')!, places.get(child)!);
  });
  return ids;
}

/** Whether one of `ids` is not in the other list, but elsewhere in that list's page. */
const hasStray = (ids: Map<string, number>, otherIds: Map<string, number>, otherList: Element) =>
  [...ids.keys()].some((id) => !otherIds.has(id) && otherList.ownerDocument.getElementById(id));

/** Gives nothing if ids have moved, which idiomorph has to sort out. */
function runsOf(list: Element, nextList: Element): Run[] | undefined {
  const [nodes, next] = [childrenOf(list), childrenOf(nextList)];
  const places = placesOfIds(list, nodes);
  const nextPlaces = placesOfIds(nextList, next);
  if (hasStray(places, nextPlaces, nextList) || hasStray(nextPlaces, places, list))
    return undefined;
  const runs: Run[] = [];
  let [last, lastNext] = [-1, -1];
  for (const [id, nextPlace] of nextPlaces) {
    const place = places.get(id);
    if (place === undefined || (place === last && nextPlace === lastNext)) continue;
    if (place <= last || nextPlace <= lastNext) return undefined;
    runs.push({
      nodes: nodes.slice(last + 1, place),
      next: next.slice(lastNext + 1, nextPlace),
      anchors: [nodes[place] as Element, next[nextPlace] as Element],
    });
    [last, lastNext] = [place, nextPlace];
  }
  return [...runs, { nodes: nodes.slice(last + 1), next: next.slice(lastNext + 1) }];
}

/** Leaves out of a run what is the same at its start and at its end. Gives the node after the rest. */
function trim({ nodes, next, anchors }: Run): Run & { before: Node | null } {
  const most = Math.min(nodes.length, next.length);
  let [head, tail] = [0, 0];
  while (head < most && nodes[head].isEqualNode(next[head])) head++;
  while (head + tail < most && nodes.at(-1 - tail)!.isEqualNode(next.at(-1 - tail)!)) tail++;
  return {
    anchors,
    nodes: nodes.slice(head, nodes.length - tail),
    next: next.slice(head, next.length - tail),
    before: nodes[nodes.length - tail] ?? anchors?.[0] ?? null,
  };
}

const hasElement = (nodes: Node[]) => nodes.some((node) => node instanceof Element);

const hasId = (node: Node) =>
  node instanceof Element && (!!node.id || !!node.querySelector('[id]'));

/** Whether each node can become the one in its place, as a button's element does. */
const isParallel = ({ nodes, next }: Run) =>
  nodes.length === next.length &&
  nodes.every((node, i) => node.nodeName === next[i].nodeName && !hasId(node) && !hasId(next[i]));

function morphInPlace({ nodes, next }: Run, morpher: ListMorpher): void {
  nodes.forEach((node, i) => {
    if (node instanceof Element) morpher.morph(node, next[i] as Element);
    else if (!node.isEqualNode(next[i])) node.nodeValue = next[i].nodeValue;
  });
}

function replace(list: Element, { nodes, next, before }: Run & { before: Node | null }): void {
  nodes.forEach(remove);
  for (const node of next) list.insertBefore(document.importNode(node, true), before);
}

/** Makes the children of `list` like those of `nextList`, and returns whether it could. */
export function alignChildren(list: Element, nextList: Element, morpher: ListMorpher): boolean {
  if (!list.firstChild && !nextList.firstChild) return true;
  const runs = runsOf(list, nextList)?.map(trim);
  const isLong = list.childNodes.length > LONG;
  const mayReplace = ({ nodes, next }: Run) =>
    (isLong || !hasElement(nodes) || !hasElement(next)) && !nodes.some(morpher.isPrecious);
  if (!runs?.every((run) => isParallel(run) || mayReplace(run))) return false;
  for (const run of runs) {
    if (isParallel(run)) morphInPlace(run, morpher);
    else replace(list, run);
    if (run.anchors) morpher.morph(...run.anchors);
  }
  return true;
}
