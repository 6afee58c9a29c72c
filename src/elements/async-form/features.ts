// What a feature may do, and the set of those that one form has. The core knows no feature by name.
import type { ElementHost } from '../../controllers/host/host.js';
import type { Localizer } from '../../controllers/host/localizer.js';
import { LateModule } from '../../timing/late-module.js';
import type { EditWatcher } from './edits.js';
import type { ErrorSource, ErrorStore } from './errors.js';
import type { FormField } from './fields.js';
import type { RecordState, Submission } from './record-state.js';
import type { FormRequest, RequestOptions, SendSettings } from './request.js';

export interface FormHost extends ElementHost {
  readonly form: HTMLFormElement | null;
  readonly sendSettings: SendSettings;
  readonly record: unknown;
  readonly autosave: boolean;
  readonly warnUnsaved: boolean;
  readonly enhance: boolean;
  readonly draft: string;
  readonly delay: number;
  readonly liveDelay: number;
  readonly maxWait: number;
  readonly hasUpdated: boolean;
  /** Takes the user to what is wrong. */
  revealErrors(source: ErrorSource): void;
}

/** All that a feature has of the form. */
export interface FormContext {
  readonly host: FormHost;
  readonly localizer: Localizer;
  readonly errors: ErrorStore;
  readonly edits: EditWatcher;
  readonly features: FeatureSet;
  /** The record that the form shows. */
  readonly record: RecordState;
  /** Whether another press would send the form twice. */
  readonly isBusy: boolean;
  /** Whether leaving the page would lose edits. */
  readonly wouldLose: boolean;
  /** Catches up with a change of the form, its `record` or its URL. */
  sync(): void;
  /** Sends the form as it is now. */
  submit(options: RequestOptions): void;
  /** Sends a request that was made earlier. */
  send(request: FormRequest, record: RecordState): void;
  /** Runs a change that a response makes to the form. That is no edit, and no other record. */
  apply(record: RecordState, change: () => void): void;
  /** Its state or its progress has changed. */
  report(submission: Submission): void;
}

/** Why a form may not send itself. What is `pending` will end by itself. */
export interface Obstacle {
  state: 'pending' | 'invalid';
  field?: FormField;
}

/** What a feature adds to the rendering. */
export interface FeatureView {
  /** For edits that no submission has taken along yet. */
  status?: 'saving' | 'notSaved';
  invalidField?: FormField;
  isStatusFloating?: boolean;
  retry?(): void;
  announcement?: string;
  offer?: { text: string; restore(): void; discard(): void };
  isEnhanced?: boolean;
}

/** The hooks, in the order of a form's life. A feature may also be a Lit controller of the host. */
export interface Feature {
  /** The user is about to edit. */
  approached?(): void;
  /** The data may have changed. `control` is what the user acted on, or else the form. */
  edited?(control: Element): void;
  /** The form has been reset, or the app has loaded its values. */
  restarted?(cause: 'reset' | 'loaded'): void;
  /** The user can no longer see this record: the form has turned to another, or has gone. */
  left?(record: RecordState): void;
  obstacle?(): Obstacle | undefined;
  /** An obstacle may have gone. */
  unblocked?(): void;
  /** Submit has been pressed. `false` stops that. */
  pressed?(submitter: HTMLElement | null): boolean | void;
  /** `flush()` has been called, and waits for this. `false` says that something is not saved. */
  flush?(): Promise<boolean | void> | void;
  /** A submission is joining the queue. */
  started?(submission: Submission): void;
  /** It has its turn. May give a changed request, or throw. Only a promise keeps it from starting in this task. */
  prepare?(submission: Submission): Promise<FormRequest | void> | FormRequest | void;
  /** `true` says that the feature has sent it, and will end it. */
  send?(submission: Submission): boolean;
  /** Adds to its `facts`. */
  interpret?(submission: Submission): Promise<void>;
  /** The server has its data. */
  stored?(submission: Submission): void;
  /** Changes the form for the result. */
  show?(submission: Submission): void;
  /** A server's rendering of the form is about to be morphed into it. */
  morphing?(serverForm: HTMLFormElement): void;
  /** The record has taken the result in. The page has yet to get its events. */
  settled?(submission: Submission): void;
  /** It has had them, so the form may now be taken away. */
  finished?(submission: Submission): void;
  view?(): FeatureView;
}

type FeatureCode = { default: new (context: FormContext) => Feature };

/** `submission` is the one that is about to be sent or interpreted, if any. */
export type Declaration = (host: FormHost, submission?: Submission) => unknown;

export interface FeatureEntry {
  module: LateModule<FeatureCode>;
  isDeclared: Declaration;
  /** Whether the form cannot be sent rightly without it. */
  isRequired: boolean;
}

const entry =
  (isRequired: boolean) =>
  (name: string, load: () => Promise<FeatureCode>, isDeclared: Declaration): FeatureEntry => ({
    module: new LateModule(`the code for ${name}`, load),
    isDeclared,
    isRequired,
  });

export const [required, optional] = [entry(true), entry(false)];

type Hook = keyof Feature;

/** Loads and builds each feature once the form declares it. */
export class FeatureSet {
  /** Those that have been built, in the order of the list. */
  all: Feature[] = [];
  /** Why a required one could not be loaded, at the last try. */
  failure?: Error;
  readonly #list: FeatureEntry[];
  readonly #context: FormContext;
  readonly #built = new Map<FeatureEntry, Feature>();

  constructor(list: FeatureEntry[], context: FormContext) {
    this.#list = list;
    this.#context = context;
  }

  /** Calls a hook of each feature. */
  run<Name extends Hook>(
    hook: Name,
    ...args: Parameters<Required<Feature>[Name]>
  ): ReturnType<Required<Feature>[Name]>[] {
    return this.all.flatMap((feature) =>
      feature[hook] ? [Reflect.apply(feature[hook], feature, args)] : [],
    );
  }

  /** Builds those whose code has come, and fetches the others. */
  sync(): void {
    for (const { module } of this.#build())
      void module.keepLoading().then((code) => code && this.#context.host.requestUpdate());
  }

  /** Gives a promise only if there is code to wait for. That never rejects. */
  load(submission?: Submission): Promise<void> | undefined {
    const missing = this.#build(submission);
    this.failure = undefined;
    if (!missing.length) return undefined;
    const requests = missing.map(({ module, isRequired }) =>
      module.load().catch((cause) => {
        if (isRequired) this.failure = new Error(`Attune could not load ${module.name}: ${cause}`);
      }),
    );
    return Promise.all(requests).then(() => void this.#build(submission));
  }

  /** Gives the declared features whose code has yet to come. */
  #build(submission?: Submission): FeatureEntry[] {
    const wanted = this.#list.filter(
      (entry) => !this.#built.has(entry) && entry.isDeclared(this.#context.host, submission),
    );
    for (const entry of wanted) {
      const code = entry.module.module;
      if (!code) continue;
      this.#built.set(entry, new code.default(this.#context));
      this.all = this.#list.flatMap((it) => this.#built.get(it) ?? []);
    }
    return wanted.filter((entry) => !this.#built.has(entry));
  }
}
