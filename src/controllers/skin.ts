import { adoptStyles, type ReactiveElement } from 'lit';
import type { SkinTag } from '../skins/definition.js';
import { deviceSkin, skinName } from '../skins/platform.js';
import { hasSkin, missingSkin, resolveSkin, type Skin } from '../skins/registry.js';
import { AncestryController, inherited, nearestWith } from './ancestry.js';
import { warn } from './dom/warn.js';

function skinFor(platform: string): string {
  const name = skinName(platform);
  return hasSkin(name) ? name : deviceSkin();
}

/** Dresses its host in the skin that the nearest `platform`, or else the device, asks for. */
export class SkinController {
  readonly #host: ReactiveElement;
  readonly #tag: SkinTag;
  #worn?: Skin;

  /** `tag` says whose styles the host wears. */
  constructor(host: ReactiveElement, tag: SkinTag) {
    this.#host = host;
    this.#tag = tag;
    new AncestryController(host, () => {
      this.#refresh();
      // Its words may have changed too.
      host.requestUpdate();
    });
  }

  /** The name of the skin that applies now. */
  get name(): string {
    return skinFor(inherited(this.#host, 'platform'));
  }

  /** The skin as of this render. */
  get current(): Skin {
    return this.#worn ?? resolveSkin(this.name, this.#tag);
  }

  #refresh(): void {
    const host = this.#host;
    const platform = inherited(host, 'platform');
    const skin = resolveSkin(skinFor(platform), this.#tag);
    if (platform && missingSkin(skinName(platform))) this.#warnOfMissingSkin();
    if (skin === this.#worn) return;
    this.#worn = skin;
    const { elementStyles } = host.constructor as typeof ReactiveElement;
    // Test DOMs without constructed sheets would gain a <style> at each change.
    if ('adoptedStyleSheets' in Document.prototype) {
      adoptStyles(host.shadowRoot!, [...elementStyles, ...skin.styles]);
    }
  }

  #warnOfMissingSkin(): void {
    // A script further down the page may yet register it.
    if (document.readyState !== 'complete') {
      return addEventListener('load', () => this.#warnOfMissingSkin(), { once: true });
    }
    const asker = nearestWith(this.#host, 'platform');
    const platform = asker?.getAttribute('platform') ?? '';
    const name = skinName(platform);
    const missing = missingSkin(name);
    if (!asker || !missing) return;
    const problem = hasSkin(name)
      ? `extends "${missing}", which is not a registered skin`
      : `is not a registered skin; using ${this.name}`;
    warn(asker, `platform="${platform}" ${problem}`);
  }
}
