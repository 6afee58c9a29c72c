import type { ReactiveController } from 'lit';
import { SchemaValidation } from '../../../../actions/schema-validation.js';
import { SendError } from '../../../../actions/send-error.js';
import { Timer } from '../../../../timing/timer.js';
import type { Feature, FormContext, Obstacle } from '../../features.js';
import type { FieldGroups } from '../../field-groups.js';
import { isBlank, isChoice, nameOf, ownerOf, valueOf, type FormField } from '../../fields.js';
import { PointerWatch } from '../../../../dom/pointer.js';
import type { RecordState, Submission } from '../../record-state.js';
import type { FormRequest } from '../../request.js';
import { diff, read, type Snapshot } from '../../snapshot.js';
import { FieldValues } from '../../values.js';
import { markIssue, placeIssues, type IssueMark, type PlacedIssues } from './issues.js';

/** What counts as a pause in a field that has no `delay` of its own. */
const PAUSE_MS = 300;
const NO_ISSUES: PlacedIssues = { onFields: new Map(), unplaced: [] };

/** Validates a form's values by its schema, and shows each issue once the user is ready for it. */
export default class SchemaFeature implements Feature, ReactiveController {
  readonly #context: FormContext;
  readonly #pause = new Timer();
  readonly #pointer: PointerWatch;
  #latest?: { snapshot: Snapshot; values: FieldValues; validation: SchemaValidation };
  /** A schema whose failure has been reported is asked again. */
  #reported?: SchemaValidation;
  #validatedGroups?: FieldGroups;
  #issues = NO_ISSUES;
  #marks = new Map<FormField, IssueMark>();
  /** Fields, or our elements around them, that the user has edited or left. */
  #visited = new WeakSet<Element>();
  #wasValid = new WeakSet<FormField>();
  /** Which issues may start to show, until the next edit. */
  #showing: 'none' | 'reached' | 'all' = 'none';
  #isDue = false;

  constructor(context: FormContext) {
    this.#context = context;
    this.#pointer = new PointerWatch(context.host);
    context.host.addEventListener('focusout', (event) => this.#blurred(event));
    context.host.addController(this);
  }

  /** So that it knows what was right before the edit to come. */
  approached(): void {
    const { isDirty, baseline } = this.#context.record;
    if (!isDirty) this.#validate(false, baseline);
  }

  /** `control` is the form itself for a click, or for rows that have come or gone. */
  edited(control: Element): void {
    const { record } = this.#context;
    const field = control as FormField;
    const isEdit = control !== record.form;
    if (isEdit) this.#visit(control);
    if (isEdit || record.isDirty) {
      const { delay = PAUSE_MS } = (ownerOf(field) ?? {}) as { delay?: number };
      this.#showing = 'none';
      this.#pause.start(isEdit && isChoice(field) ? 0 : delay, () => this.#showReached());
    }
    if (this.#isDue) return;
    this.#isDue = true;
    queueMicrotask(() => {
      if (this.#isDue) this.#validate();
      this.#announce();
    });
  }

  /** Starts anew, as for values that the user has not seen. */
  restarted(): void {
    this.#pause.stop();
    this.#latest = this.#validatedGroups = undefined;
    this.#issues = NO_ISSUES;
    this.#visited = new WeakSet();
    this.#wasValid = new WeakSet();
    this.#showing = 'none';
    this.#isDue = false;
    this.#mark();
  }

  left(record: RecordState): void {
    if (record !== this.#context.record) this.restarted();
  }

  /** In the midst of a script's edits, it is that of the values before them. */
  obstacle(): Obstacle | undefined {
    const { state } = (this.#isDue && this.#latest?.validation) || (this.#validate() ?? {});
    const [field] = this.#issues.onFields.keys();
    if (state === 'invalid') return { state, field };
    return state === 'pending' ? { state } : undefined;
  }

  /** `novalidate` is only about the browser's checks, and Angular always sets it. */
  pressed(submitter: HTMLElement | null): boolean {
    if (submitter?.hasAttribute('formnovalidate') || !this.#showAll()) return true;
    this.#context.host.revealErrors('schema');
    return false;
  }

  flush(): void {
    if (this.#validate()?.state !== 'valid' && this.#context.record.isDirty) this.#showAll();
  }

  prepare(submission: Submission): Promise<FormRequest> | FormRequest | undefined {
    const { settings, link, submitter, snapshot, values, trigger } = submission.request;
    if (!settings.schema || link || submitter?.hasAttribute('formnovalidate')) return undefined;
    const latest = this.#latest;
    const isKnown =
      latest?.validation.schema === settings.schema &&
      latest.validation !== this.#reported &&
      !diff(latest.snapshot, snapshot).length;
    const validation = isKnown
      ? latest.validation
      : new SchemaValidation(settings.schema, values!.nest());
    const finish = () => {
      const { state, error, issues, output } = validation;
      if (state === 'valid') return { ...submission.request, output };
      if (state === 'failed') {
        if (isKnown) this.#reported = validation;
        throw error;
      }
      if (!submission.record.isInBackground) {
        submission.drop();
        if (this.#showAll() && trigger === 'press') this.#context.host.revealErrors('schema');
      }
      throw new SendError('invalid', 'The schema has found issues', undefined, issues);
    };
    return validation.state === 'pending' ? validation.finished.then(finish) : finish();
  }

  hostUpdate(): void {
    if (!this.#latest || this.#latest.validation.schema === this.#context.host.sendSettings.schema)
      return;
    this.#validate();
    queueMicrotask(() => this.#announce());
  }

  hostDisconnected(): void {
    this.#pause.stop();
  }

  #announce(): void {
    this.#context.features.run('unblocked');
  }

  /** Validates the form as it is now, unless that has been done. With `mayRenew`, only a good result is reused. */
  #validate(mayRenew = false, known?: Snapshot): SchemaValidation | undefined {
    const { host, record } = this.#context;
    const { schema } = host.sendSettings;
    this.#isDue = false;
    if (!schema) return void (this.#latest && this.restarted());
    const snapshot = known ?? read(record.form);
    const values = new FieldValues(record.form);
    const last = this.#latest;
    const holds =
      last?.validation.schema === schema &&
      !diff(last.snapshot, snapshot).length &&
      !(mayRenew && last.validation.state === 'invalid');
    const validation = holds ? last.validation : new SchemaValidation(schema, values.nest());
    this.#latest = { snapshot, values, validation };
    if (validation.state !== 'pending') this.#take();
    else if (!holds) {
      void validation.finished.then(() => {
        if (validation !== this.#latest?.validation) return;
        this.#take();
        this.#announce();
      });
    }
    return validation;
  }

  /** Shows every issue, as for a submit. Returns whether there are any. */
  #showAll(): boolean {
    this.#pause.stop();
    this.#showing = 'all';
    return this.#validate(this.#latest?.validation.isImmediate)?.state === 'invalid';
  }

  #visit(control: Element): void {
    this.#visited.add(ownerOf(control as FormField) ?? control);
  }

  #blurred({ target, relatedTarget }: FocusEvent): void {
    const name = nameOf(target as Element);
    const staysInGroup =
      !!name && relatedTarget instanceof Element && nameOf(relatedTarget) === name;
    if (staysInGroup || this.#context.record.isFresh) return;
    this.#visit(target as Element);
    // Chromium also blurs a field that is being removed, in the midst of a render.
    this.#pause.start(0, () => this.#showReached());
  }

  #showReached(): void {
    // A message would move what is being pressed from under the pointer.
    if (this.#pointer.isDown) return this.#pause.start(PAUSE_MS, () => this.#showReached());
    if (this.#context.edits.isComposing) return;
    if (this.#showing === 'none') this.#showing = 'reached';
    this.#validate();
    this.#announce();
  }

  #take(): void {
    const { values, validation } = this.#latest!;
    const before = this.#issues.onFields;
    this.#issues = placeIssues(validation.issues, values);
    // While the fields stay the same, only one that had an issue can have become valid.
    for (const field of values.groups === this.#validatedGroups ? before.keys() : values.fields) {
      if (!this.#issues.onFields.has(field)) this.#wasValid.add(field);
    }
    this.#validatedGroups = values.groups;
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
    return this.#context.host.autosave ? isFilled || wasValid : isFilled && wasValid;
  }

  /** An issue that shows stays, and follows each edit, until it is mended. */
  #mark(): void {
    const { errors, record } = this.#context;
    const { onFields, unplaced } = this.#issues;
    const showing = this.#showing;
    const old = this.#marks;
    this.#marks = new Map();
    for (const [field, mark] of old) if (!onFields.has(field)) mark.clear();
    for (const [field, issue] of onFields) {
      let mark = old.get(field);
      const isShown =
        !!mark?.isShown ||
        showing === 'all' ||
        (showing === 'reached' && this.#isReached(issue.fields));
      if (mark?.message !== issue.message || mark.isShown !== isShown) {
        mark?.clear();
        mark = markIssue(issue, isShown);
      }
      this.#marks.set(field, mark);
    }
    const showsUnplaced = showing === 'all' || (showing === 'reached' && record.isDirty);
    const before = errors.get('schema').map(({ message }) => message);
    errors.set('schema', [
      ...unplaced
        .filter((it) => showsUnplaced || before.includes(it))
        .map((message) => ({ message })),
      ...[...this.#marks.values()].filter((it) => it.isShown),
    ]);
  }
}
