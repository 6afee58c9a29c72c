import {
  ControlController,
  type ControlHost,
  type ControlSettings,
} from '../../controllers/native-control/control.js';
import { createInputPart } from '../../controllers/native-control/native-field.js';
import { hasFocus } from '../../dom/focus.js';

export interface FilterSettings extends Omit<ControlSettings, 'kind'> {
  /** What shows while the user has typed nothing. */
  restingText(): string;
  onType(): void;
  onKey(event: KeyboardEvent): void;
  /** Tells whether it took the text. */
  onPaste(text: string): boolean;
}

/** The text field of a select. It shows the choice until the user types, and is no business of the page's. */
export class FilterController extends ControlController<HTMLInputElement> {
  readonly input = createInputPart('input') as HTMLInputElement;
  /** What the user has typed, if anything. */
  typed?: string;
  isComposing = false;
  /** Whether `typed` has been put back, since it could not be added. */
  isRefused = false;
  readonly #settings: FilterSettings;

  constructor(host: ControlHost, settings: FilterSettings) {
    super(host, { ...settings, kind: 'filter' });
    this.#settings = settings;
    for (const type of [
      'input',
      'beforeinput',
      'compositionstart',
      'compositionend',
      'keydown',
      'paste',
    ]) {
      this.input.addEventListener(type, this);
    }
  }

  get query(): string {
    return this.typed?.trim() ?? '';
  }

  handleEvent(event: Event): void {
    const { input } = this;
    switch (event.type) {
      case 'keydown':
        return this.#onKeyDown(event as KeyboardEvent);
      case 'paste':
        return this.#onPaste(event as ClipboardEvent);
      case 'beforeinput':
      case 'compositionstart':
        if (!(event as InputEvent).isComposing) this.#selectTitle();
        return;
    }
    // For the page, `input` means that the choice has changed.
    if (event.type === 'input') event.stopPropagation();
    this.isComposing = !!(event as InputEvent).isComposing;
    this.typed = input.value;
    this.isRefused = false;
    this.#settings.onType();
    this.host.requestUpdate();
  }

  override hostUpdated(): void {
    const { input } = this;
    const text = this.typed ?? this.#settings.restingText();
    super.hostUpdated();
    if (input.value === text) return;
    input.value = text;
    this.isComposing = false;
    // A long title shows from its start.
    if (this.typed === undefined && hasFocus(input)) input.setSelectionRange(0, 0);
  }

  /** Typing replaces the title, wherever a click has left the caret. */
  #selectTitle(): void {
    if (this.typed === undefined) this.input.select();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const edits = event.key?.length === 1 || event.key === 'Backspace';
    this.#settings.onKey(event);
    // Safari has settled on what to replace by `beforeinput`.
    if (edits && !event.defaultPrevented && !event.ctrlKey && !event.metaKey) this.#selectTitle();
  }

  /** The field itself would lose the line ends. */
  #onPaste(paste: ClipboardEvent): void {
    this.#selectTitle();
    const { value, selectionStart, selectionEnd } = this.input;
    const pasted = paste.clipboardData?.getData('text/plain') ?? '';
    const text = value.slice(0, selectionStart!) + pasted + value.slice(selectionEnd!);
    if (this.#settings.onPaste(text)) paste.preventDefault();
  }
}
