import { adoptStyles, type ReactiveElement } from 'lit';
import type { SkinTag } from '../skins/definition.js';
import { deviceSkin, skinName } from '../skins/platform.js';
import { hasSkin, resolveSkin, type Skin } from '../skins/registry.js';
import { AncestryController, inherited, nearestWith } from './ancestry.js';
import { warn } from './dom/warn.js';

const wearable = (name: string) => (hasSkin(name) ? name : deviceSkin());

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
    return wearable(skinName(inherited(this.#host, 'platform')));
  }

  /** The skin as of this render. */
  get current(): Skin {
    return this.#worn ?? resolveSkin(this.name, this.#tag);
  }

  #refresh(): void {
    const host = this.#host;
    const asked = skinName(inherited(host, 'platform'));
    const skin = resolveSkin(wearable(asked), this.#tag);
    if (asked && (asked !== skin.name || skin.missing)) this.#warnOfMissingSkin();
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
    if (!asker) return;
    const platform = asker.getAttribute('platform')!;
    const { name, missing } = resolveSkin(this.name, this.#tag);
    const report = (problem: string) => warn(asker, `platform="${platform}" ${problem}`);
    if (name !== skinName(platform)) report(`is not a registered skin; using ${name}`);
    else if (missing) report(`extends "${missing}", which is not a registered skin`);
  }
}
