const warned = new WeakMap<Element, Set<string>>();

/** Warns about an element's misuse, once however often it recurs. */
export function warn(element: Element, problem: string): void {
  const problems = warned.get(element) ?? new Set();
  if (!problems.has(problem)) console.warn(`<${element.localName}> ${problem}`);
  warned.set(element, problems.add(problem));
}
