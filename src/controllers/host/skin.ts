import { adoptStyles, type ReactiveElement } from 'lit';
import { warn } from '../../dom/warn.js';
import type { SkinTag } from '../../skins/definition.js';
import { deviceSkin, skinName } from '../../skins/platform.js';
import { hasSkin, loadedSkin, resolveSkin, sheetSource, type Skin } from '../../skins/registry.js';
import { AncestryController, inherited, nearestWith } from './ancestry.js';

/** Gives its host the skin that the nearest `platform`, or else the device, asks for. */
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
    return this.#wearable(this.#wanted(this.#asked)).name;
  }

  /** The skin as of this render. */
  get current(): Skin {
    return this.#worn ?? resolveSkin(this.name, this.#tag);
  }

  get #asked(): string {
    return skinName(inherited(this.#host, 'platform'));
  }

  #wanted(asked: string): Skin {
    return resolveSkin(hasSkin(asked) ? asked : deviceSkin(), this.#tag);
  }

  /** While a skin's sheets are not there, another stands in for it. */
  #wearable(wanted: Skin): Skin {
    const standIn = wanted.unloaded && (this.#worn?.name ?? loadedSkin(this.#tag));
    return standIn ? resolveSkin(standIn, this.#tag) : wanted;
  }

  #refresh(): void {
    const host = this.#host;
    const asked = this.#asked;
    const wanted = this.#wanted(asked);
    const skin = this.#wearable(wanted);
    if (wanted.unloaded) sheetSource.fetch?.(wanted.unloaded, this.#tag);
    if (asked && this.#problemWith(asked)) this.#warnOfMissingSkin();
    if (skin === this.#worn) return;
    this.#worn = skin;
    const { elementStyles } = host.constructor as typeof ReactiveElement;
    // Test DOMs without constructed sheets would gain a <style> at each change.
    if ('adoptedStyleSheets' in Document.prototype) {
      adoptStyles(host.shadowRoot!, [...elementStyles, ...skin.styles]);
    }
  }

  #problemWith(asked: string): string | undefined {
    const { name, missing, unloaded } = this.#wanted(asked);
    if (name !== asked) return `is not a registered skin; using ${this.name}`;
    if (missing) return `extends "${missing}", which is not a registered skin`;
    if (unloaded && !sheetSource.fetch)
      return `needs ${unloaded}, which <${this.#tag}> was imported without`;
  }

  #warnOfMissingSkin(): void {
    // A script further down the page may yet register it.
    if (document.readyState !== 'complete') {
      return addEventListener('load', () => this.#warnOfMissingSkin(), { once: true });
    }
    // So may the rest of the script that is running.
    queueMicrotask(() => {
      const asker = nearestWith(this.#host, 'platform');
      const problem = asker && this.#problemWith(this.#asked);
      if (problem) warn(asker, `platform="${asker.getAttribute('platform')}" ${problem}`);
    });
  }
}
