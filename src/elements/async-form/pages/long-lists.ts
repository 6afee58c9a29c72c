// Idiomorph seeks each node without an id among all later siblings, so its time grows with the square
// of their number. A long list is therefore cut at the children that ids tie together.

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

function idsIn(element: Element): string[] {
  const ids = [element, ...element.querySelectorAll('[id]')].map((it) => it.getAttribute('id'));
  return ids.filter((id) => id !== null);
}

/** Gives nothing if ids have moved, which idiomorph has to sort out. */
function runsOf(list: Element, nextList: Element): Run[] | undefined {
  const nodes = [...list.childNodes];
  const places = new Map<string, number>();
  nodes.forEach((node, place) => {
    if (node instanceof Element) for (const id of idsIn(node)) places.set(id, place);
  });
  const runs: Run[] = [];
  let start = 0;
  let next: ChildNode[] = [];
  for (const child of nextList.childNodes) {
    const ids = child instanceof Element ? idsIn(child) : [];
    const [place, ...others] = new Set(ids.flatMap((id) => places.get(id) ?? []));
    if (place === undefined) {
      next.push(child);
      continue;
    }
    if (others.length || place < start) return undefined;
    runs.push({
      nodes: nodes.slice(start, place),
      next,
      anchors: [nodes[place] as Element, child as Element],
    });
    start = place + 1;
    next = [];
  }
  return [...runs, { nodes: nodes.slice(start), next }];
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

/** Morphs the children of a long list, and tells whether it did. */
export function morphLongList(list: Element, nextList: Element, morpher: ListMorpher): boolean {
  const runs = list.childNodes.length > LONG ? runsOf(list, nextList)?.map(trim) : undefined;
  if (!runs || runs.some(({ nodes }) => nodes.some(morpher.isPrecious))) return false;
  for (const { nodes, next, before, anchors } of runs) {
    for (const node of nodes) node.remove();
    for (const node of next) list.insertBefore(document.importNode(node, true), before);
    if (anchors && !anchors[0].isEqualNode(anchors[1])) morpher.morph(...anchors);
  }
  return true;
}
