import type { ReactiveController } from 'lit';
import { Verdict, type FormSchema, type VerdictState } from '../../../actions/verdict.js';
import type { ElementHost } from '../../../controllers/host/host.js';
import { Timer } from '../../../timing/timer.js';
import type { EditsController } from '../editing/edits.js';
import { FieldErrors } from '../fields/field-errors.js';
import { isBlank, isChoice, nameOf, ownerOf, valueOf, type FormField } from '../fields/fields.js';
import type { FieldGroups } from '../fields/groups.js';
import { FieldValues } from '../fields/values.js';
import { markIssue, placeIssues, type IssueMark, type PlacedIssues } from './issues.js';

interface SchemaHost extends ElementHost {
  readonly rawSchema: FormSchema | undefined;
  autosave: boolean;
}

/** What counts as a pause in a field that has no `delay` of its own. */
const PAUSE_MS = 300;
const NO_ISSUES: PlacedIssues = { onFields: new Map(), unplaced: [] };

/** Judges a form's values by its schema, and keeps each issue back until the user is ready for it. */
export class SchemaController implements ReactiveController {
  /** The issues that show. */
  readonly errors = new FieldErrors();
  readonly #host: SchemaHost;
  readonly #edits: EditsController;
  readonly #onVerdict: () => void;
  readonly #pause = new Timer();
  #latest?: { values: FieldValues; verdict: Verdict };
  #sent?: Verdict;
  #judgedGroups?: FieldGroups;
  #issues = NO_ISSUES;
  readonly #marks = new Map<FormField, IssueMark>();
  #shownUnplaced: string[] = [];
  /** Fields, or our elements around them, that the user has edited or left. */
  #visited = new WeakSet<Element>();
  #wasValid = new WeakSet<FormField>();
  /** Which issues may start to show, until the next edit. */
  #showing: 'none' | 'reached' | 'all' = 'none';
  #isJudgingDue = false;

  constructor(host: SchemaHost, edits: EditsController, onVerdict: () => void) {
    this.#host = host;
    this.#edits = edits;
    this.#onVerdict = onVerdict;
    host.addEventListener('focusout', (event) => this.#left(event));
    host.addController(this);
  }

  /** In the midst of a script's edits, it is that of the values before them. */
  get state(): VerdictState {
    const verdict = this.#isJudgingDue && this.#latest ? this.#latest.verdict : this.judge();
    return verdict?.state ?? 'valid';
  }

  get firstInvalid(): FormField | undefined {
    const [first] = this.#issues.onFields.keys();
    return first;
  }

  /** The verdict on the form as it is now. With `mayRenew`, only a good one is taken from before. */
  judge(mayRenew = false): Verdict | undefined {
    const schema = this.#host.rawSchema;
    const { form } = this.#edits;
    this.#isJudgingDue = false;
    if (!schema || !form) return void (this.#latest && this.reset());
    const values = new FieldValues(form);
    const last = this.#latest;
    const holds =
      last?.verdict.schema === schema &&
      last.values.equals(values) &&
      !(mayRenew && last.verdict.state === 'invalid');
    const verdict = holds ? last.verdict : new Verdict(schema, values.nest());
    this.#latest = { values, verdict };
    if (verdict.state !== 'pending') this.#take();
    else if (!holds) void verdict.given.then(() => this.#arrived(verdict));
    return verdict;
  }

  /** The verdict for a submission. A schema whose failure has been told is asked again. */
  verdictToSend(): Verdict | undefined {
    const verdict = this.#latest?.verdict;
    if (verdict?.state === 'failed' && verdict === this.#sent) this.#latest = undefined;
    return (this.#sent = this.judge());
  }

  /** So that it knows what was right before the edit to come. */
  approached(): void {
    if (this.#host.rawSchema && !this.#edits.isDirty) this.judge();
  }

  /** `control` is the form itself for a click, or for rows that have come or gone. */
  edited(control: Element): void {
    if (!this.#host.rawSchema) return;
    const field = control as FormField;
    const isEdit = control !== this.#edits.form;
    if (isEdit) this.#visit(control);
    if (isEdit || this.#edits.isDirty) {
      const { delay = PAUSE_MS } = (ownerOf(field) ?? {}) as { delay?: number };
      this.#showing = 'none';
      this.#pause.start(isEdit && isChoice(field) ? 0 : delay, () => this.#showReached());
    }
    if (this.#isJudgingDue) return;
    this.#isJudgingDue = true;
    queueMicrotask(() => {
      if (this.#isJudgingDue) this.judge();
      this.#onVerdict();
    });
  }

  /** Shows every issue, as for a submit. Tells whether there are any. */
  showAll(): boolean {
    this.#pause.stop();
    this.#showing = 'all';
    return this.judge(this.#latest?.verdict.isImmediate)?.state === 'invalid';
  }

  /** Starts anew, as for values that the user has not seen. */
  reset(): void {
    this.#pause.stop();
    this.#latest = this.#judgedGroups = undefined;
    this.#issues = NO_ISSUES;
    this.#visited = new WeakSet();
    this.#wasValid = new WeakSet();
    this.#showing = 'none';
    this.#isJudgingDue = false;
    this.#mark();
  }

  hostUpdate(): void {
    if (!this.#latest || this.#latest.verdict.schema === this.#host.rawSchema) return;
    this.judge();
    queueMicrotask(this.#onVerdict);
  }

  hostDisconnected(): void {
    this.#pause.stop();
  }

  #visit(control: Element): void {
    this.#visited.add(ownerOf(control as FormField) ?? control);
  }

  #left({ target, relatedTarget }: FocusEvent): void {
    const name = nameOf(target as Element);
    const staysInGroup =
      !!name && relatedTarget instanceof Element && nameOf(relatedTarget) === name;
    if (!this.#host.rawSchema || staysInGroup || this.#edits.isFresh) return;
    this.#visit(target as Element);
    // Chromium also blurs a field that is being removed, in the midst of a render.
    this.#pause.start(0, () => this.#showReached());
  }

  #showReached(): void {
    const { isComposing, isPressing } = this.#edits.gestures;
    // A message would move what is being pressed from under the pointer.
    if (isPressing) return this.#pause.start(PAUSE_MS, () => this.#showReached());
    if (isComposing) return;
    if (this.#showing === 'none') this.#showing = 'reached';
    this.judge();
    this.#onVerdict();
  }

  #arrived(verdict: Verdict): void {
    if (verdict !== this.#latest?.verdict) return;
    this.#take();
    this.#onVerdict();
  }

  #take(): void {
    const { values, verdict } = this.#latest!;
    const before = this.#issues.onFields;
    this.#issues = placeIssues(verdict.issues, values);
    // While the fields stay the same, only one that had an issue can be news.
    for (const field of values.groups === this.#judgedGroups ? before.keys() : values.fields) {
      if (!this.#issues.onFields.has(field)) this.#wasValid.add(field);
    }
    this.#judgedGroups = values.groups;
    this.#mark();
  }

  /**
   * An edit elsewhere may make a field wrong. That shows at once if it is filled, and waits for a
   * submit if the user has yet to come to it. With autosave no submit will come.
   */
  #isReached(fields: FormField[]): boolean {
    if (fields.some((field) => this.#visited.has(ownerOf(field) ?? field))) return true;
    const isFilled = fields.some((field) => !isBlank(valueOf(field)));
    const wasValid = this.#wasValid.has(fields[0]);
    return this.#host.autosave ? isFilled || wasValid : isFilled && wasValid;
  }

  /** An issue that shows stays, and follows each edit, until it is mended. */
  #mark(): void {
    const { onFields, unplaced } = this.#issues;
    const showing = this.#showing;
    const before = this.errors.summary.join();
    for (const [field, mark] of this.#marks) {
      if (onFields.has(field)) continue;
      mark.remove();
      this.#marks.delete(field);
    }
    for (const [field, issue] of onFields) {
      const old = this.#marks.get(field);
      const isShown =
        !!old?.isShown ||
        showing === 'all' ||
        (showing === 'reached' && this.#isReached(issue.fields));
      if (old?.message === issue.message && old.isShown === isShown) continue;
      old?.remove();
      this.#marks.set(field, markIssue(issue, isShown));
    }
    const showsUnplaced = showing === 'all' || (showing === 'reached' && this.#edits.isDirty);
    this.#shownUnplaced = unplaced.filter(
      (it) => showsUnplaced || this.#shownUnplaced.includes(it),
    );
    this.errors.clear();
    this.errors.add(this.#shownUnplaced);
    this.errors.adopt(
      [...onFields.keys()].map((it) => this.#marks.get(it)!).filter((it) => it.isShown),
    );
    if (this.errors.summary.join() !== before) this.#host.requestUpdate();
  }
}
