import type { ReactiveController } from 'lit';
import { DebounceController } from '../../controllers/async-state/debounce.js';
import type { ElementHost } from '../../controllers/host/host.js';
import { TURBO_METHOD_LINK } from '../../interop/turbo.js';
import type { EditsController } from './editing/edits.js';
import { blockingFieldOf, isChoice, type FormField } from './fields/fields.js';
import type { SendSettings, SubmissionInit } from './request/submission.js';
import { restorers } from './tab/history.js';

interface LiveHost extends ElementHost {
  readonly isLive: boolean;
  readonly liveDelay: number;
  readonly sendSettings: SendSettings;
}

export interface LiveSettings {
  send(init: SubmissionInit): void;
  /** Drops the request that is under way. */
  abort(): void;
}

/** Links that do more than show a page here. */
const SPECIAL_LINKS = `[download], [target]:not([target=_self]), [data-method], ${TURBO_METHOD_LINK}`;

function linkOf(click: MouseEvent): HTMLAnchorElement | undefined {
  const { button, ctrlKey, metaKey, shiftKey, altKey, defaultPrevented } = click;
  if (button || ctrlKey || metaKey || shiftKey || altKey || defaultPrevented) return undefined;
  const link = click.composedPath().find((node) => node instanceof HTMLAnchorElement);
  if (!link?.hasAttribute('href') || link.matches(SPECIAL_LINKS)) return undefined;
  const isJump = link.href.includes('#') && link.search === location.search;
  const isSamePage = link.origin === location.origin && link.pathname === location.pathname;
  return isSamePage && !isJump ? link : undefined;
}

/** Makes a `live` form a filter: it sends itself at each edit, and follows the links in its results. */
export class LiveController implements ReactiveController {
  /** What the results say of themselves, such as their number. */
  announcement = '';
  readonly #host: LiveHost;
  readonly #edits: EditsController;
  readonly #settings: LiveSettings;
  readonly #pause: DebounceController;
  /** The revision that is being asked for. */
  #asked?: string;
  #busyRegions: Element[] = [];

  constructor(host: LiveHost, edits: EditsController, settings: LiveSettings) {
    this.#host = host;
    this.#edits = edits;
    this.#settings = settings;
    this.#pause = new DebounceController(host, () => ({ delay: host.liveDelay }));
    host.addController(this);
  }

  edited(control: Element): void {
    const edits = this.#edits;
    if (!this.#host.isLive || edits.revision === this.#asked) return;
    const isWhole = isChoice(control as FormField) || control.matches('form, [type=hidden]');
    // A click that has changed nothing must not cut a pause short.
    if (control === edits.form && this.#pause.pending) return;
    this.#settings.abort();
    this.#pause.cancel();
    if (!edits.isDirty || edits.gestures.isComposing) return;
    if (isWhole) this.#send();
    else void this.#pause.call(() => this.#send());
  }

  started(): void {
    this.#pause.cancel();
    this.#asked = this.#edits.revision;
    this.announcement = '';
    this.#busyRegions = this.#regions;
    for (const region of this.#busyRegions) region.setAttribute('aria-busy', 'true');
  }

  ended(hasResults: boolean): void {
    this.#asked = undefined;
    for (const region of this.#busyRegions) region.removeAttribute('aria-busy');
    if (!hasResults) return;
    const status = this.#regions
      .map((region) => (region.role === 'status' ? region : region.querySelector('[role=status]')))
      .find(Boolean);
    // It may be new, and so silent, or not. Ours speaks either way.
    status?.setAttribute('aria-live', 'off');
    this.announcement = status?.textContent.replace(/\s+/g, ' ').trim() ?? '';
  }

  handleEvent(click: MouseEvent): void {
    const link = this.#host.isLive ? linkOf(click) : undefined;
    if (!link || !this.#regions.some((region) => region.contains(link))) return;
    click.preventDefault();
    this.#settings.send({ trigger: 'link', address: link.href });
  }

  hostConnected(): void {
    document.addEventListener('click', this);
    restorers.add(this.#restore);
  }

  hostDisconnected(): void {
    document.removeEventListener('click', this);
    restorers.delete(this.#restore);
  }

  get #regions(): Element[] {
    const { regions } = this.#host.sendSettings;
    return regions ? [...document.querySelectorAll(regions)] : [];
  }

  #send(): void {
    const { form } = this.#edits;
    if (form && !blockingFieldOf(form)) this.#settings.send({ trigger: 'live' });
  }

  readonly #restore = (): boolean => {
    if (this.#host.isLive) this.#settings.send({ trigger: 'traversal', address: location.href });
    return this.#host.isLive;
  };
}
