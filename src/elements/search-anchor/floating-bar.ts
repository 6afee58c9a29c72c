import type { ReactiveController } from 'lit';
import type { ElementHost } from '../../controllers/host/host.js';

const HEIGHT_VARIABLE = '--attune-search-bar-height';
/** Less than this is a wobble, not a change of direction. */
const SLOP_PX = 8;

interface FloatingHost extends ElementHost {
  floating: boolean;
  hideOnScroll: boolean;
}

/** Tells the content around a floating bar how high it is, and follows the scrolling under it. */
export class FloatingBarController implements ReactiveController {
  readonly #host: FloatingHost;
  readonly #bar: () => HTMLElement;
  #stop?: () => void;
  #scrolledDown = false;

  constructor(host: FloatingHost, bar: () => HTMLElement) {
    this.#host = host;
    this.#bar = bar;
    host.addController(this);
  }

  get scrolledAway(): boolean {
    return this.#host.hideOnScroll && this.#scrolledDown;
  }

  hostUpdated(): void {
    if (this.#host.floating && this.#host.isConnected) this.#stop ??= this.#start();
    else this.#end();
  }

  hostDisconnected(): void {
    this.#end();
  }

  #end(): void {
    this.#stop?.();
    this.#stop = undefined;
  }

  #start(): () => void {
    const host = this.#host;
    const bar = this.#bar();
    const root = host.getRootNode();
    const parent = host.parentElement ?? ((root as ShadowRoot).host as HTMLElement);
    const publish = () => parent.style.setProperty(HEIGHT_VARIABLE, `${bar.offsetHeight}px`);
    const observer = globalThis.ResizeObserver && new ResizeObserver(publish);
    const listening = new AbortController();
    let lastTop = 0;
    const follow = ({ target }: Event) => {
      const scroller = target === document ? document.scrollingElement! : (target as Element);
      const isOurs =
        target === document || scroller.contains(host) || scroller.parentNode === host.parentNode;
      const top = scroller.scrollTop;
      if (!isOurs || Math.abs(top - lastTop) < SLOP_PX) return;
      this.#scrolledDown = top > lastTop && top > bar.offsetHeight;
      lastTop = top;
      host.requestUpdate();
    };
    // Scroll events do not leave a shadow root.
    for (const scope of [root, document]) {
      scope.addEventListener('scroll', follow, { capture: true, signal: listening.signal });
    }
    // It keeps the focus after a search, so only a key brings it back, such as a Tab into it.
    const bringBack = () => {
      if (!this.#scrolledDown) return;
      this.#scrolledDown = false;
      host.requestUpdate();
    };
    for (const type of ['input', 'keyup'])
      host.addEventListener(type, bringBack, { signal: listening.signal });
    observer?.observe(bar);
    publish();
    return () => {
      listening.abort();
      observer?.disconnect();
      parent.style.removeProperty(HEIGHT_VARIABLE);
    };
  }
}
