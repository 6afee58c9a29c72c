/** Knows whether a pointer that went down in an element is still down, as in a drag. */
export class PointerWatch {
  isDown = false;

  constructor(element: HTMLElement, onRelease: () => void = () => {}) {
    element.addEventListener('pointerdown', () => this.isDown || this.#follow(onRelease), true);
  }

  #follow(onRelease: () => void): void {
    const following = new AbortController();
    const options = { capture: true, signal: following.signal };
    let isNativeDrag = false;
    const release = () => {
      following.abort();
      this.isDown = false;
      onRelease();
    };
    this.isDown = true;
    for (const type of ['pointerup', 'dragend']) addEventListener(type, release, options);
    // The browser's own drag takes the pointer away, and has an end of its own.
    addEventListener('dragstart', () => (isNativeDrag = true), options);
    addEventListener('pointercancel', () => isNativeDrag || release(), options);
    // A menu may have swallowed the release.
    addEventListener('pointermove', ({ buttons }) => buttons || release(), options);
  }
}
