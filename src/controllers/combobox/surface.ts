import { render, type ReactiveController, type RootPart } from 'lit';
import { directive, Directive } from 'lit/directive.js';
import { writeAttribute } from '../../dom/attributes.js';
import type { ElementHost } from '../host/host.js';

export interface SurfaceView {
  content: unknown;
  part: string;
  isInert: boolean;
}

/**
 * The element around a combobox's field and panel, which goes into a dialog for the full-screen view.
 * It is a render root of its own, so that the host's template can place it in either, with all its nodes.
 */
export class SurfaceController implements ReactiveController {
  readonly #element = Object.assign(document.createElement('div'), { id: 'surface' });
  readonly #host: ElementHost;
  #root?: RootPart;

  constructor(host: ElementHost) {
    this.#host = host;
    host.addController(this);
  }

  render({ content, part, isInert }: SurfaceView): HTMLElement {
    const [host, element] = [this.#host, this.#element];
    writeAttribute(element, 'part', part);
    element.toggleAttribute('inert', isInert);
    this.#root = render(content, element, { host, isConnected: host.isConnected });
    return element;
  }

  hostConnected(): void {
    this.#root?.setConnected(true);
  }

  hostDisconnected(): void {
    this.#root?.setConnected(false);
  }
}

/** Renders the surface where it stands in a template, once Lit commits that. */
export const placeSurface = directive(
  class extends Directive {
    render(surface: SurfaceController, view: SurfaceView): unknown {
      return surface.render(view);
    }
  },
);
