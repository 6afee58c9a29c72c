// An ID cannot be looked up from inside a shadow root, but an element outside can be pointed at.
const TARGETS = { popovertarget: 'popoverTargetElement', commandfor: 'commandForElement' };

export const INVOKER_ATTRIBUTES = Object.keys(TARGETS);

export const isInvoker = (host: Element): boolean =>
  INVOKER_ATTRIBUTES.some((attribute) => host.hasAttribute(attribute));

/** Points `button` at the popover, or the target of a command, that `host` names. */
export function linkInvoker(host: Element, button: HTMLButtonElement): void {
  const root = host.getRootNode() as Partial<Document>;
  for (const [attribute, property] of Object.entries(TARGETS)) {
    Reflect.set(
      button,
      property,
      root.getElementById?.(host.getAttribute(attribute) ?? '') ?? null,
    );
  }
}
