// Whose label, help text and errors each one in a form is.
import { closest, contains, matches } from '../../../../dom/element-methods.js';
import {
  ADD_ON,
  FEEDBACK,
  fieldIdOfNote,
  HELP_TEXT,
  isSpilled,
  ROW_ERROR,
  ROW_HELP,
  showsFeedback,
  stemOf,
} from '../../../../interop/stock-fields.js';
import { errorMarkup } from '../../../../interop/error-markup.js';
import { isHiddenInMarkup, neighbourOf, parentOf, tidyText, type Direction } from './nodes.js';
import { labelsOfChoice } from './ranges.js';
import {
  isButton,
  ownAttribute,
  type IsUnseen,
  type Labels,
  type StockField,
} from './stock-fields.js';

export interface FieldTexts {
  /** A `<label>` or a `<legend>`. */
  label?: Element;
  help: Element[];
  errors: Element[];
  /** What is around its controls, if no other field is in there. */
  row?: Element;
}

export interface TextSettings {
  labels: Labels;
  isUnseen: IsUnseen;
  /** What the page calls an error, beside what servers do. */
  errorSelector: string;
}

const ERROR_BEFORE = errorMarkup('before');

/** For what several fields have a claim on. */
const SHARED = null;
type Claims<Key> = Map<Key, StockField | typeof SHARED>;

function claim<Key>(claims: Claims<Key>, key: Key, field: StockField): void {
  claims.set(key, claims.has(key) && claims.get(key) !== field ? SHARED : field);
}

/** Each control, and each element around it. A field's row is what it has to itself. */
function rowsOf(form: Element, fields: StockField[]): Claims<Node> {
  const rows: Claims<Node> = new Map([[form, SHARED]]);
  for (const field of fields) {
    for (let node of field.controls as Node[]) {
      for (; rows.get(node) !== field && rows.get(node) !== SHARED; node = node.parentNode!)
        claim(rows, node, field);
    }
  }
  return rows;
}

/** The ids that the controls name in `aria-describedby`, and their own, with no number of a choice or part. */
function idsOf(fields: StockField[]) {
  const described: Claims<string> = new Map();
  const own: Claims<string> = new Map();
  for (const field of fields) {
    for (const control of field.controls) {
      for (const id of ownAttribute(control, 'aria-describedby')?.match(/\S+/g) ?? [])
        claim(described, id, field);
      const isPart = field.controls.length > 1;
      claim(own, isPart ? (stemOf(control.id) ?? '') : control.id, field);
    }
  }
  return { described, own };
}

/** Reads the texts of a form's fields, by their ids where they have some, and else by where they stand. */
export class TextReader {
  readonly #texts = new Map<StockField, FieldTexts>();
  readonly #rows: Claims<Node>;
  readonly #settings: TextSettings;
  readonly #errors: string;
  readonly #anyText: string;

  constructor(form: Element, fields: StockField[], settings: TextSettings) {
    this.#settings = settings;
    this.#rows = rowsOf(form, fields);
    this.#errors = [ERROR_BEFORE, errorMarkup('after'), FEEDBACK, settings.errorSelector]
      .filter(Boolean)
      .join();
    this.#anyText = `label, legend, ${HELP_TEXT}, ${this.#errors}`;
    for (const field of fields) {
      const parent = parentOf(field.controls[0]);
      const row = this.#rows.get(parent) ? parent : undefined;
      this.#texts.set(field, { row, label: this.#labelFor(field), help: [], errors: [] });
    }
    const { described, own } = idsOf(fields);
    for (const element of form.querySelectorAll(
      `${this.#anyText}, ${ROW_HELP}, ${ROW_ERROR}, [id]`,
    )) {
      const claimant = described.get(element.id);
      if (claimant === SHARED || this.#rows.has(element) || isHiddenInMarkup(element)) continue;
      if (matches(element, 'label, legend') && !matches(element, this.#errors))
        this.#readCaption(element);
      else if (matches(element, this.#anyText))
        this.#readNote(element, claimant ?? own.get(fieldIdOfNote(element)!));
      else if (claimant) this.#readDescription(element, claimant);
      else if (matches(element, `${ROW_HELP}, ${ROW_ERROR}`)) this.#readRowNote(element);
    }
  }

  textsOf(field: StockField): FieldTexts {
    return this.#texts.get(field)!;
  }

  #labelFor({ kind, controls }: StockField): Element | undefined {
    const { labels } = this.#settings;
    const candidates = controls.flatMap((control) => {
      const all = labels.get(control) ?? [];
      const ofChoice = kind === 'group' ? labelsOfChoice(control, all) : [];
      return all.filter((label) => !ofChoice.includes(label));
    });
    return candidates.find((label) => !isHiddenInMarkup(label));
  }

  /** A label that names no control, or a legend, is for a field of several. */
  #readCaption(caption: Element): void {
    if ((caption as HTMLLabelElement).control) return;
    const isLegend = matches(caption, 'legend');
    const field = isLegend
      ? this.#rows.get(caption.parentNode!)
      : this.#fieldNear(caption, 'nextSibling');
    if (
      !field ||
      (field.kind === 'single' && field.controls[0].type !== 'file') ||
      field.range?.some((it) => contains(it, caption))
    )
      return;
    this.textsOf(field).label ??= caption;
  }

  #readNote(note: Element, claimant?: StockField | null): void {
    const isError = matches(note, `${this.#errors}, ${ROW_ERROR}`);
    const field =
      claimant ??
      (matches(note, ERROR_BEFORE)
        ? this.#fieldOfList(note)
        : this.#fieldNear(note, 'previousSibling'));
    if (!field || isButton(field.controls[0]) || closest(note.parentElement, this.#anyText)) return;
    if (matches(note, FEEDBACK) && !field.controls.some((it) => showsFeedback(note, it))) return;
    // Help among the choices is about one of them.
    if (!isError && field.range?.some((it) => contains(it, note))) return;
    const spilled = matches(note.parentElement, 'p')
      ? note.parentElement!.nextElementSibling
      : null;
    const shown = !tidyText(note) && !isError && isSpilled(spilled) ? spilled : note;
    if (tidyText(shown) && !this.#isHidden(shown))
      this.textsOf(field)[isError ? 'errors' : 'help'].push(shown);
  }

  /** A script may show it later. Bootstrap's feedback is hidden by a rule that our element breaks. */
  #isHidden(note: Element): boolean {
    const { isUnseen } = this.#settings;
    let box = matches(note, FEEDBACK) ? note.parentElement! : note;
    for (; !this.#rows.has(box); box = box.parentElement!)
      if (isHiddenInMarkup(box) || isUnseen(box)) return true;
    return false;
  }

  /** Beside a labelled control, and in no sentence. */
  #readRowNote(element: Element): void {
    const row = element.parentElement!;
    const field = this.#rows.get(row);
    const hasProse = () => [...row.childNodes].some((it) => it instanceof Text && it.data.trim());
    if (
      field?.kind === 'single' &&
      this.textsOf(field).label &&
      !matches(row, 'label') &&
      !hasProse()
    )
      this.#readNote(element, field);
  }

  /** With no class to tell what it is, it has to stand by its field, and be seen. */
  #readDescription(element: Element, field: StockField): void {
    const isNear = this.#fieldNear(element, 'previousSibling') === field;
    if (isNear && !matches(element, `[role], [aria-live], .attune-error, ${ADD_ON}`))
      this.#readNote(element, field);
  }

  /** A template may put Django's list after its field, which is then marked. */
  #fieldOfList(list: Element): StockField | undefined {
    const [next, previous] = [
      this.#fieldNear(list, 'nextSibling'),
      this.#fieldNear(list, 'previousSibling'),
    ];
    const isMarked = (field?: StockField) => matches(field?.controls[0], errorMarkup('field'));
    return isSpilled(list) || (isMarked(previous) && !isMarked(next)) ? previous : next;
  }

  /** The field in whose row a text is, or else the one beside it, with only other texts between. */
  #fieldNear(text: Element, direction: Direction): StockField | undefined {
    let block = text;
    while (!this.#rows.has(block.parentNode!)) block = block.parentElement!;
    const field = this.#rows.get(block.parentNode!);
    if (field || tidyText(block) !== tidyText(text)) return field ?? undefined;
    for (let node: Node | null = block; (node = neighbourOf(node, direction));) {
      if (this.#rows.has(node)) return this.#rows.get(node) ?? undefined;
      const isText =
        node instanceof Element &&
        (matches(node, this.#anyText) || node.querySelector(this.#anyText));
      if (!isText) return undefined;
    }
  }
}
