import type { ReactiveController } from 'lit';
import { isNetworkFailure } from '../../../actions/retry.js';
import { DebounceController } from '../../../controllers/async-state/debounce.js';
import { ReconnectController } from '../../../controllers/async-state/reconnect.js';
import { contains, matches } from '../../../dom/element-methods.js';
import { TURBO_METHOD_LINK } from '../../../interop/turbo.js';
import type { Feature, FeatureView, FormContext } from '../features.js';
import { blockingFieldOf, isChoice, type FormField } from '../fields.js';
import { restorers } from '../history.js';
import { isSuccess } from '../../../actions/interpret.js';
import type { Submission } from '../record-state.js';

/** Links that do more than show a page here. */
const SPECIAL_LINKS = `[download], [target]:not([target=_self]), [data-method], ${TURBO_METHOD_LINK}`;

function linkOf(click: MouseEvent): HTMLAnchorElement | undefined {
  const { button, ctrlKey, metaKey, shiftKey, altKey, defaultPrevented } = click;
  if (button || ctrlKey || metaKey || shiftKey || altKey || defaultPrevented) return undefined;
  const link = click.composedPath().find((node) => node instanceof HTMLAnchorElement);
  if (!link?.hasAttribute('href') || matches(link, SPECIAL_LINKS)) return undefined;
  const isJump = link.href.includes('#') && link.search === location.search;
  const isSamePage = link.origin === location.origin && link.pathname === location.pathname;
  return isSamePage && !isJump ? link : undefined;
}

/** Makes a `live` form a filter: it sends itself at each edit, and follows the links in its results. */
export default class LiveFeature implements Feature, ReactiveController {
  readonly #context: FormContext;
  readonly #pause: DebounceController;
  /** What the results say of themselves, such as their number. */
  #announcement = '';
  #busyRegions: Element[] = [];

  constructor(context: FormContext) {
    const { host } = context;
    this.#context = context;
    this.#pause = new DebounceController(host, () => ({ delay: host.liveDelay }));
    new ReconnectController(host, () => {
      const { error, request } = context.record.last ?? {};
      if (this.#isOn && isNetworkFailure(error))
        context.submit({ trigger: request!.trigger, link: request!.link });
    });
    host.addController(this);
  }

  edited(control: Element): void {
    const { record, edits } = this.#context;
    if (!this.#isOn || record.revision === record.open.at(-1)?.request.revision) return;
    const isWhole = isChoice(control as FormField) || matches(control, 'form, [type=hidden]');
    // A click that has changed nothing must not cut a pause short.
    if (control === record.form && this.#pause.pending) return;
    // A request that is dropped still counts.
    const isOutdated = record.isDirty;
    this.#abort();
    this.#pause.cancel();
    if (!isOutdated || edits.isComposing) return;
    if (isWhole) this.#send();
    else void this.#pause.call(() => this.#send());
  }

  pressed(): void {
    if (this.#isOn) this.#abort();
  }

  started(): void {
    if (!this.#isOn) return;
    this.#abort();
    this.#pause.cancel();
    this.#announcement = '';
    this.#busyRegions = this.#regions;
    for (const region of this.#busyRegions) region.setAttribute('aria-busy', 'true');
  }

  settled({ result, reply }: Submission): void {
    for (const region of this.#busyRegions.splice(0)) region.removeAttribute('aria-busy');
    if (!this.#isOn || !isSuccess(result) || !reply) return;
    const status = this.#regions
      .map((region) => (region.role === 'status' ? region : region.querySelector('[role=status]')))
      .find(Boolean);
    // It may be new, and so silent, or not. Ours speaks either way.
    status?.setAttribute('aria-live', 'off');
    this.#announcement = status?.textContent.replace(/\s+/g, ' ').trim() ?? '';
  }

  view(): FeatureView {
    return { announcement: this.#announcement };
  }

  handleEvent(click: MouseEvent): void {
    const link = this.#isOn ? linkOf(click) : undefined;
    if (!link || !this.#regions.some((region) => contains(region, link))) return;
    click.preventDefault();
    this.#context.submit({ trigger: 'link', link: link.href });
  }

  hostConnected(): void {
    document.addEventListener('click', this);
    restorers.add(this.#restore);
    // The user may have typed before this code came.
    const { record } = this.#context;
    if (record.hasUnsentEdits) queueMicrotask(() => this.edited(record.form));
  }

  hostDisconnected(): void {
    document.removeEventListener('click', this);
    restorers.delete(this.#restore);
  }

  get #isOn(): boolean {
    return this.#context.host.sendSettings.isLive;
  }

  get #regions(): Element[] {
    const { regions } = this.#context.host.sendSettings;
    return regions ? [...document.querySelectorAll(regions)] : [];
  }

  #abort(): void {
    for (const submission of this.#context.record.open) submission.drop();
  }

  #send(): void {
    if (!blockingFieldOf(this.#context.record.form)) this.#context.submit({ trigger: 'live' });
  }

  readonly #restore = (): boolean => {
    if (this.#isOn) this.#context.submit({ trigger: 'traversal', link: location.href });
    return this.#isOn;
  };
}
