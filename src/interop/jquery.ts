type Handler = ((this: Element, event: Event) => unknown) | null;

/**
 * jQuery's `trigger('change')` fires no DOM event, but it calls the `onchange` of each ancestor. So
 * this hears any copy of jQuery, global or not, and the page's own handler still works.
 */
export function listenToJQuery(host: HTMLElement, listener: (target: Element) => void): void {
  const native = HTMLElement.prototype;
  function onchange(event: Event) {
    if ('isTrigger' in event) listener(event.target as Element);
    return (Reflect.get(native, 'onchange', host) as Handler)?.call(host, event);
  }
  Object.defineProperty(host, 'onchange', {
    configurable: true,
    get: () => onchange,
    set: (handler: Handler) =>
      handler === onchange || Reflect.set(native, 'onchange', handler, host),
  });
}
