import type { ReactiveController } from 'lit';
import { LateModule } from '../../timing/late-module.js';
import type { EnhancerController } from './enhance/enhancer.js';

type Settings = ConstructorParameters<typeof EnhancerController>;

export const enhancing = new LateModule(
  'the code for enhance',
  () => import('./enhance/enhancer.js'),
);

/** Fetches the enhancer for a form that has `enhance`. Until then the stock form works as it is. */
export class LateEnhancer implements ReactiveController {
  current?: EnhancerController;
  readonly #settings: Settings;

  constructor(...settings: Settings) {
    this.#settings = settings;
    settings[0].addController(this);
  }

  hostUpdate(): void {
    const [host] = this.#settings;
    if (this.current || !host.enhance) return;
    if (enhancing.module) this.current = new enhancing.module.EnhancerController(...this.#settings);
    else void enhancing.keepLoading().then((module) => module && host.requestUpdate());
  }
}
