import type { ReactiveController } from 'lit';
import { isOnLoan } from '../../../../controllers/native-control/attribute-loans.js';
import { ENHANCED } from '../../../../controllers/native-control/wrapping.js';
import { closest, matches } from '../../../../dom/element-methods.js';
import { ELEMENT_REQUEST } from '../../../../dom/element-request.js';
import { emit } from '../../../../dom/events.js';
import { stylePage } from '../../../../dom/page-sheet.js';
import { FEEDBACK, HELP_TEXT } from '../../../../interop/stock-fields.js';
import { Timer } from '../../../../timing/timer.js';
import type { Feature, FeatureView, FormContext, FormHost } from '../../features.js';
import pageSheets from './enhance.css?sheets';
import { holdFocus } from './focus.js';
import { MARK, setMark } from './marks.js';
import { newElementsIn, planFor, takeStep, undoAll, type Step } from './plan.js';
import { enhanceLike } from './server-form.js';
import { sliceSizes } from './slices.js';
import { isUnseen } from './unseen.js';

const CHANGES = { subtree: true, childList: true, characterData: true, attributes: true };
const LAYOUT_ATTRIBUTE =
  /^(class|style|hidden|type|disabled|role|switch|name|id|for|aria-describedby|data-native|data-attune-.+)$/;
/** What happens inside these says nothing of the form's layout. */
const OPAQUE = 'select, textarea, button, [contenteditable]';
const WATCHED = `form, ${HELP_TEXT}, input, select, textarea, button, label, [${MARK}], [data-native]`;

function mayMatter({ type, target, attributeName }: MutationRecord): boolean {
  const element = target instanceof Element ? target : target.parentElement;
  if (!element || type !== 'attributes') return !closest(element, OPAQUE);
  const isOfNote = attributeName === 'hidden' || attributeName === 'data-native';
  return (
    LAYOUT_ATTRIBUTE.test(attributeName!) &&
    (isOfNote || matches(element, WATCHED)) &&
    !element.hasAttribute(ENHANCED) &&
    !isOnLoan(element, attributeName!)
  );
}

/** Keeps each stock control of a form in the element for it, as the form changes. */
export default class EnhanceFeature implements Feature, ReactiveController {
  readonly #host: FormHost;
  readonly #context: FormContext;
  readonly #observer = new MutationObserver((records) => this.#mutated(records));
  readonly #pause = new Timer();
  /** The tags that it has asked for. */
  readonly #awaited = new Set<string>();
  /** What is left of the pass that is under way, with the next step last. */
  #steps?: Step[];

  constructor(context: FormContext) {
    this.#host = context.host;
    this.#context = context;
    context.host.addController(this);
  }

  morphing(serverForm: HTMLFormElement): void {
    enhanceLike(this.#host.form!, serverForm, this.#host.sendSettings.errorSelector);
  }

  /** Catches up with what the response has done to the form, so that its errors are in our elements. */
  settled(): void {
    this.#mutated(this.#observer.takeRecords());
  }

  view(): FeatureView {
    return { isEnhanced: this.#steps?.length === 0 && !this.#awaited.size };
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  /** Not sooner, since the form has no styles until the host has a slot for it. */
  hostUpdated(): void {
    const { enhance, isConnected } = this.#host;
    if (enhance === !!this.#steps || !isConnected) return;
    if (enhance) return this.#start();
    this.#stop();
    this.#showMessages([]);
    this.#change(() => undoAll(this.#host));
    this.#renderAgain();
  }

  /** The elements stay, as in the copy that a page cache keeps. */
  hostDisconnected(): void {
    queueMicrotask(() => this.#host.isConnected || this.#stop());
  }

  #start(): void {
    this.#steps = [];
    stylePage(this.#host, pageSheets.join(''));
    this.#observer.observe(this.#host, CHANGES);
    // The parser has yet to come to a field's last choices, and to its notes.
    if (document.readyState !== 'loading') return this.#plan();
    document.addEventListener('DOMContentLoaded', () => this.#plan(), { once: true });
  }

  #stop(): void {
    this.#steps = undefined;
    this.#pause.stop();
    this.#observer.disconnect();
  }

  #mutated(records: MutationRecord[]): void {
    const relevant = records.filter(mayMatter);
    if (!relevant.length || document.readyState === 'loading') return;
    const restyled = relevant.flatMap((it) =>
      it.attributeName === 'class' ? (it.target as Element) : [],
    );
    // Bootstrap's script marks the form at each submit, and its messages are then new again.
    if (restyled.includes(this.#host.form!))
      for (const feedback of this.#host.querySelectorAll(FEEDBACK)) setMark(feedback, null);
    this.#plan([...new Set(restyled)]);
  }

  #plan(restyled: Element[] = []): void {
    const { form } = this.#host;
    const { errorSelector } = this.#host.sendSettings;
    if (!this.#steps) return;
    const settings = {
      errorSelector,
      isUnseen: (element: Element) => isUnseen(element, restyled),
      isDefined: (tag: string) => this.#isDefined(tag),
    };
    const plan = form && this.#change(() => planFor(form, settings));
    this.#showMessages(plan?.messages ?? []);
    this.#steps = plan?.steps.reverse() ?? [];
    this.#renderAgain();
    this.#pause.stop();
    this.#takeSlice(
      this.#steps,
      sliceSizes(this.#steps.reduce((sum, it) => sum + newElementsIn(it), 0)),
    );
  }

  /** Takes the next steps, up to so many that make an element. */
  #takeSlice(steps: Step[], sizes: number[]): void {
    const [size = Infinity, ...rest] = sizes;
    this.#change(() => {
      for (let made = 0; steps.length && made < size;) {
        made += newElementsIn(steps.at(-1)!);
        takeStep(steps.pop()!);
      }
    });
    if (steps.length) this.#pause.start(0, () => this.#takeSlice(steps, rest));
    else this.#renderAgain();
  }

  /** The server's errors that are about no one field. */
  #showMessages(messages: string[]): void {
    this.#context.errors.set(
      'page',
      messages.map((message) => ({ message })),
    );
  }

  /** Lit wants no request at the end of a render. */
  #renderAgain(): void {
    queueMicrotask(() => this.#host.requestUpdate());
  }

  /** Makes a change that is no edit, that needs no new plan, and that keeps the focus. */
  #change<T>(change: () => T): T {
    const refocus = holdFocus(this.#host);
    const result = this.#context.edits.ignoring(change);
    this.#observer.takeRecords();
    void refocus?.();
    return result;
  }

  #isDefined(tag: string): boolean {
    if (customElements.get(tag)) return true;
    if (this.#awaited.has(tag)) return false;
    this.#awaited.add(tag);
    emit(this.#host, ELEMENT_REQUEST, tag);
    void customElements.whenDefined(tag).then(() => {
      this.#awaited.delete(tag);
      this.#plan();
    });
    return false;
  }
}
