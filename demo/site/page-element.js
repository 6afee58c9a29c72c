import { LitElement } from 'lit';

/** A piece of the page. It has no shadow root, so that the site's style sheets reach it. */
export class PageElement extends LitElement {
  createRenderRoot() {
    return this;
  }

  /** Calls back once, when it first scrolls into view. */
  whenSeen(callback) {
    const observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        observer.disconnect();
        callback();
      },
      { threshold: 0.4 },
    );
    observer.observe(this);
  }
}
