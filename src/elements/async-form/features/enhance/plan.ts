// What enhancing a form comes to. It is read from the markup alone, enhanced already or not.
import { ENHANCED, FIELD_WRAPPER } from '../../../../controllers/native-control/wrapping.js';
import { closest, contains, matches } from '../../../../dom/element-methods.js';
import { DANGER_BUTTON, PRIMARY_BUTTON } from '../../../../interop/stock-fields.js';
import { groupBy } from '../../fields.js';
import { groupsIn } from './fieldsets.js';
import { formErrorsIn } from './form-errors.js';
import { MARK, setMark, withoutColon, type Mark } from './marks.js';
import { isFiller, isPlain, messagesIn, tidyText } from './nodes.js';
import { singleRange, type NodeRange } from './ranges.js';
import {
  isButton,
  ownAttribute,
  stockFieldsIn,
  tagFor,
  type IsUnseen,
  type StockField,
} from './stock-fields.js';
import { TextReader, type FieldTexts } from './texts.js';
import { unwrap, wrap, wrapperOf, type WrapperAttributes, type Wrapping } from './wrappers.js';

/** What is done for one field, all at once. */
export interface Step {
  wrappings: Wrapping[];
  marks: Map<Element, Mark>;
}

export interface Plan {
  steps: Step[];
  /** The server's errors that are about no one field, which the form has to show. */
  messages: string[];
}

export interface PlanSettings {
  /** Whether an element can be used now. */
  isDefined(tag: string): boolean;
  isUnseen: IsUnseen;
  errorSelector: string;
}

/** Not a handler, which would run as the page's own script, nor one of our own notes. */
const SETTING = /^data-attune-(?!on[a-z]{3}|mark$|colon$)([a-z][\w-]*)$/;

/** Our elements show no error while they are disabled. */
const canShowError = ({ controls }: StockField) =>
  !controls.every((it) => matches(it, ':disabled'));

const labelText = (label?: Element) => (label ? withoutColon(tidyText(label)) : '');

/** Rails' messages have no full stops. */
const asSentences = (messages: string[]) =>
  messages.reduce(
    (text, next) => (text ? `${text}${/\p{P}$/u.test(text) ? '' : '.'} ${next}` : next),
    '',
  );

function settingsOf(controls: Element[]): WrapperAttributes {
  const entries = controls.flatMap((control) =>
    control.getAttributeNames().flatMap((name) => {
      const setting = SETTING.exec(name)?.[1];
      return setting ? [[setting, control.getAttribute(name)!]] : [];
    }),
  );
  // Tab goes by the index of an element, before those of what is in it.
  const tabIndex = Number(ownAttribute(controls[0], 'tabindex'));
  return Object.fromEntries(tabIndex ? [['tabindex', `${tabIndex}`], ...entries] : entries);
}

/** The nodes just outside a range, or outside the element that is around it. */
function sidesOf(range: NodeRange): (ChildNode | null)[] {
  const wrapper = closest(range[0].parentElement, FIELD_WRAPPER);
  return [(wrapper ?? range[0]).previousSibling, (wrapper ?? range.at(-1)!).nextSibling];
}

const isInSentence = (range: NodeRange) =>
  sidesOf(range).some((side) => side instanceof Text && !isFiller(side));

function wrappingsOf({ kind, controls, range }: StockField, { label }: FieldTexts): Wrapping[] {
  if (kind === 'group')
    return [{ tag: 'async-choice', range: range!, attributes: settingsOf(controls) }];
  return controls.flatMap((control): Wrapping | [] => {
    const tag = tagFor(control);
    const range = tag && singleRange(control, label);
    if (!range) return [];
    const attributes = settingsOf([control]);
    if (tag === 'debounced-input') attributes['no-counter'] = '';
    if (control.type === 'select-one') attributes['select-on-tab'] = '';
    if (matches(control, DANGER_BUTTON)) attributes.tone ??= 'danger';
    const isBlock = tag === 'async-button' || tag === 'async-upload';
    const isInline = !isBlock && (kind === 'captioned' || isInSentence(range));
    return { tag, range, attributes, isInline };
  });
}

/** Texts that stay where the server has put them. */
function captionMarks(
  { kind, controls }: StockField,
  { label, help, errors, row }: FieldTexts,
): Map<Element, Mark> {
  const marks = new Map<Element, Mark>(label && [[label, 'caption']]);
  if (label?.localName === 'legend') marks.set(label.parentElement!, 'row');
  if (row && kind === 'captioned') marks.set(row, controls.length > 1 ? 'parts' : 'row');
  for (const note of help) marks.set(note, 'help');
  for (const note of errors) marks.set(note, 'error');
  return marks;
}

/** Gives the element the texts that it can hold. One with a link stays, so as to keep that. */
function absorb(step: Step, { label, help, errors }: FieldTexts, listed: string[]): void {
  const [wrapping] = step.wrappings;
  const isInside = !!label && wrapping.range.some((node) => contains(node, label));
  const [caption, hints, faults] = [label && !isInside ? [label] : [], help, errors].map((texts) =>
    texts.filter(isPlain),
  );
  if (isInside) step.marks.set(label, 'label');
  for (const text of [...caption, ...hints, ...faults]) step.marks.set(text, 'absorbed');
  const texts = {
    label: labelText(caption[0]),
    hint: asSentences(hints.flatMap(messagesIn)),
    error: asSentences([...listed, ...faults.flatMap(messagesIn)]),
  };
  for (const [name, text] of Object.entries(texts)) if (text) wrapping.attributes[name] ??= text;
  if (texts.hint) wrapping.attributes['persistent-hint'] = '';
  wrapping.hasNewError ||= faults.some((fault) => !fault.hasAttribute(MARK));
}

/** Also hides what would be left as a gap: a break beside a text, and a box with nothing else in it. */
function closeGaps(steps: Step[]): void {
  const absorbed = new Set<Node>();
  const isEmptied = (box: Element) => {
    for (let child = box.firstChild; child; child = child.nextSibling)
      if (!isFiller(child) && !absorbed.has(child)) return false;
    // A cell of a table with columns has to keep its place.
    return !matches(box, 'form, td:not(:only-child)');
  };
  for (const { marks } of steps) {
    // The loop also comes to the marks that it adds.
    for (const [element, mark] of marks) {
      if (mark === 'row' || mark === 'parts' || mark === 'label') continue;
      const beside = [element.previousElementSibling, element.nextElementSibling];
      for (const it of beside)
        if (it?.localName === 'br' && !matches(element, 'br')) marks.set(it, 'absorbed');
      if (mark !== 'absorbed') continue;
      absorbed.add(element);
      if (isEmptied(element.parentElement!)) marks.set(element.parentElement!, 'absorbed');
    }
  }
}

function stepForGroup(fieldset: HTMLFieldSetElement): Step {
  const legend = fieldset.querySelector(':scope > legend');
  return {
    wrappings: [{ tag: 'async-fieldset', range: [fieldset], attributes: settingsOf([fieldset]) }],
    marks: new Map(legend && [[legend, 'label']]),
  };
}

function readPlan(form: Element, { isDefined, isUnseen, errorSelector }: PlanSettings): Plan {
  const labels = groupBy(
    [...form.querySelectorAll('label')],
    ({ control }) => control as Element | null,
  );
  const fields = stockFieldsIn(form, labels, isUnseen);
  const reader = new TextReader(form, fields, { labels, isUnseen, errorSelector });
  const steps = new Map<StockField, Step>();
  for (const field of fields) {
    if (field.kind === 'untouched') continue;
    const texts = reader.textsOf(field);
    const wrappings = wrappingsOf(field, texts);
    const isReady = wrappings.filter(({ tag }) => isDefined(tag)).length === wrappings.length;
    if (isReady && (wrappings.length || field.kind === 'captioned'))
      steps.set(field, { wrappings, marks: captionMarks(field, texts) });
  }

  const buttons = [...steps].filter(([{ controls }]) => isButton(controls[0]));
  const primary =
    buttons.find(([{ controls }]) => matches(controls[0], PRIMARY_BUTTON)) ?? buttons[0];
  for (const button of buttons)
    if (button !== primary) button[1].wrappings[0].attributes.variant ??= 'outlined';

  const absorbing = [...steps.keys()].filter(
    (it) => it.kind !== 'captioned' && !isButton(it.controls[0]),
  );
  const { lists, byField, general } = formErrorsIn(
    form,
    new Map(
      absorbing
        .filter(canShowError)
        .map((field) => [field, labelText(reader.textsOf(field).label)]),
    ),
  );
  const hasNewList = lists.some((list) => !list.hasAttribute(MARK));
  for (const field of absorbing) {
    const step = steps.get(field)!;
    step.wrappings[0].hasNewError = hasNewList && byField.has(field);
    const texts = reader.textsOf(field);
    absorb(step, canShowError(field) ? texts : { ...texts, errors: [] }, byField.get(field) ?? []);
  }
  const ofLists: Step = { wrappings: [], marks: new Map(lists.map((list) => [list, 'absorbed'])) };
  const ofGroups = groupsIn(form, fields, steps)
    .filter(() => isDefined('async-fieldset'))
    .map(stepForGroup);
  const all = [ofLists, ...ofGroups, ...steps.values()];
  closeGaps(all);
  return { steps: all, messages: general };
}

/** Takes away each of our elements and marks that the plan has no use for. Tells whether nodes have moved. */
function prune(root: Element, { steps }: Plan): boolean {
  const wrappers = new Set(steps.flatMap(({ wrappings }) => wrappings.map(wrapperOf)));
  const marked = new Set(steps.flatMap(({ marks }) => [...marks.keys()]));
  const stale = [...root.querySelectorAll(`[${ENHANCED}]`)].filter((it) => !wrappers.has(it));
  for (const element of root.querySelectorAll(`[${MARK}]:not([${ENHANCED}])`))
    if (!marked.has(element)) setMark(element, null);
  stale.forEach(unwrap);
  return stale.length > 0;
}

/** Undoes what no longer suits the form, and gives what is left to do. */
export function planFor(form: Element, settings: PlanSettings): Plan {
  const plan = readPlan(form, settings);
  return prune(form, plan) ? readPlan(form, settings) : plan;
}

export const newElementsIn = ({ wrappings }: Step): number =>
  wrappings.filter((it) => !wrapperOf(it)).length;

export function takeStep({ wrappings, marks }: Step): void {
  for (const [element, mark] of marks) setMark(element, mark);
  for (const wrapping of wrappings) setMark(wrap(wrapping), wrapping.isInline ? 'inline' : null);
}

/** Gives the stock markup back. */
export function undoAll(root: Element): void {
  prune(root, { steps: [], messages: [] });
}
