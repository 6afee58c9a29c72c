import { adoptStyles, type ReactiveController, type ReactiveElement } from 'lit';
import type { SkinTag } from '../skins/definition.js';
import { deviceSkin, skinName } from '../skins/platform.js';
import { hasSkin, missingSkin, resolveSkin, type Skin } from '../skins/registry.js';
import { inherited, nearestWith, unwatchAncestry, watchAncestry } from './ancestry.js';
import { warn } from './warn.js';

/** Dresses its host in the skin that the nearest `platform`, or else the device, asks for. */
export class SkinController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #tag: SkinTag;
  #worn?: Skin;

  /** `tag` says whose styles the host wears. */
  constructor(host: ReactiveElement, tag: SkinTag) {
    this.#host = host;
    this.#tag = tag;
    host.addController(this);
  }

  /** The name of the skin that applies now. */
  get name(): string {
    const name = skinName(inherited(this.#host, 'platform'));
    return hasSkin(name) ? name : deviceSkin();
  }

  /** The skin as of this render. */
  get current(): Skin {
    return this.#worn ?? resolveSkin(this.name, this.#tag);
  }

  hostConnected(): void {
    watchAncestry(this.#refresh);
    this.#refresh();
  }

  hostDisconnected(): void {
    unwatchAncestry(this.#refresh);
  }

  readonly #refresh = () => {
    const host = this.#host;
    const skin = resolveSkin(this.name, this.#tag);
    this.#warnIfUnknown();
    if (skin === this.#worn) return;
    this.#worn = skin;
    const { elementStyles } = host.constructor as typeof ReactiveElement;
    // Test DOMs without constructed sheets would gain a <style> at each change.
    if (host.shadowRoot?.adoptedStyleSheets)
      adoptStyles(host.shadowRoot, [...elementStyles, ...skin.styles]);
    host.requestUpdate();
  };

  readonly #warnIfUnknown = () => {
    const asker = nearestWith(this.#host, 'platform');
    const platform = asker?.getAttribute('platform');
    if (!platform) return;
    const name = skinName(platform);
    const missing = missingSkin(name);
    if (!missing) return;
    // A script further down the page may yet register it.
    if (document.readyState !== 'complete')
      return addEventListener('load', this.#warnIfUnknown, { once: true });
    const problem = hasSkin(name)
      ? `extends "${missing}", which is not a registered skin`
      : `is not a registered skin; using ${this.name}`;
    warn(asker!, `platform="${platform}" ${problem}`);
  };
}
