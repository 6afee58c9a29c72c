import { hasFocus } from '../../dom/focus.js';
import { clock } from '../../timing/clock.js';
import { topmostPlace } from '../../dom/topmost.js';

interface QueuedToast extends HTMLElement {
  /** How many its skin shows at once. */
  readonly limit: number;
  /** Whether it may be dropped unseen: it offers nothing, and warns of nothing. */
  readonly isTrivial: boolean;
  /** Whether it stays until it is dismissed. */
  readonly isEndless: boolean;
  readonly height: number;
  /** Whether it says just what another does. */
  repeats(other: this): boolean;
  /** Tells it how much room the newer toasts take, and how many they are. */
  stack(offset: number, index: number): void;
  /** Brings it to the front of the top layer. */
  raise(): void;
  dismiss(): void;
}

/** Beyond so many, news would be stale by its turn. */
const MOST_WAITING = 10;
/** The first toast within so long of a press on an action is taken for the answer to that. */
const ANSWER_MS = 10_000;

/** Below each toast. */
const GAP_PX = 16;

/** Decides which toasts show, and keeps those above any modal dialog and within the keyboard's reach. */
export class ToastQueue<Toast extends QueuedToast> {
  #waiting: Toast[] = [];
  /** The newest first. */
  #shown: Toast[] = [];
  #listening?: AbortController;
  #pressedAt?: number;
  /** The modal of ours that keeps its controls clear of the toasts. */
  #modal?: HTMLElement;

  /** Gives back the toast that now stands for it, which is an earlier one if it repeats that. */
  add(toast: Toast): Toast {
    const twin = [...this.#shown, ...this.#waiting].find((other) => toast.repeats(other));
    const isAnswer = clock.now() - (this.#pressedAt ?? -Infinity) < ANSWER_MS;
    this.#pressedAt = undefined;
    if (isAnswer && !this.#shown.includes(twin!)) return this.#showAtOnce(twin ?? toast);
    if (twin) return twin;
    this.#waiting.push(toast);
    if (this.#waiting.length > MOST_WAITING)
      this.#waiting.find(({ isTrivial }) => isTrivial)?.dismiss();
    this.#advance();
    return toast;
  }

  expectAnswer(): void {
    this.#pressedAt = clock.now();
  }

  remove(toast: Toast): void {
    this.#waiting = this.#waiting.filter((other) => other !== toast);
    this.#shown = this.#shown.filter((other) => other !== toast);
    toast.remove();
    this.#advance();
  }

  /** Call it when a toast's size or place may have changed. */
  readonly arrange = (event?: Event): void => {
    const place = topmostPlace();
    let offset = 0;
    for (const [index, toast] of this.#shown.entries()) {
      // A dialog that has closed may be open again by now, above the toasts in it.
      if (toast.parentNode !== place || event?.type === 'close') {
        place.append(toast);
        toast.raise();
      }
      toast.stack(offset, index);
      offset += toast.height;
    }
    this.#modal?.style.removeProperty('--_toasts');
    this.#modal =
      offset && (place as Element).part?.contains('dialog') ? (place as HTMLElement) : undefined;
    this.#modal?.style.setProperty('--_toasts', `${offset + this.#shown.length * GAP_PX}px`);
    // A dialog's `close` stays in its own tree.
    if (this.#listening)
      place.addEventListener('close', this.arrange, { signal: this.#listening.signal });
  };

  /** The oldest that is in its way goes back to wait. */
  #showAtOnce(toast: Toast): Toast {
    const displaced = this.#rivalsOf(toast).slice(toast.limit - 1);
    this.#shown = this.#shown.filter((it) => !displaced.includes(it));
    this.#waiting = [toast, ...displaced, ...this.#waiting.filter((it) => it !== toast)];
    for (const other of displaced) other.remove();
    this.#advance();
    return toast;
  }

  /** One that never ends holds up only its own kind. */
  #rivalsOf(toast: Toast): Toast[] {
    return this.#shown.filter(({ isEndless }) => isEndless === toast.isEndless);
  }

  #advance(): void {
    for (const toast of this.#waiting) {
      if (this.#rivalsOf(toast).length < toast.limit) this.#shown.unshift(toast);
    }
    this.#waiting = this.#waiting.filter((toast) => !this.#shown.includes(toast));
    if (this.#shown.length) this.#listen();
    else {
      this.#listening?.abort();
      this.#listening = undefined;
    }
    this.arrange();
  }

  #listen(): void {
    if (this.#listening) return;
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    // A modal takes the focus as it opens.
    addEventListener('focusin', () => queueMicrotask(this.arrange), options);
    for (const type of ['resize', 'fullscreenchange'])
      addEventListener(type, this.arrange, options);
    addEventListener('keydown', (event) => this.#onKeyDown(event), options);
  }

  /** F6 goes through the toasts, and then on to the browser's own panes. */
  #onKeyDown(event: KeyboardEvent): void {
    const next = event.key === 'F6' && this.#shown[this.#shown.findIndex(hasFocus) + 1];
    if (!next) return;
    event.preventDefault();
    next.focus();
  }
}
