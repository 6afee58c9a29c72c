// Validates one set of values by a schema. See https://standardschema.dev.
import { isObject } from '../checks/arguments.js';
import { DEADLINE_MS, withDeadline } from '../timing/deadline.js';
import type { ServerError } from './server-errors.js';

interface SchemaIssue {
  readonly message: string;
  readonly path?: ReadonlyArray<PropertyKey | { readonly key: PropertyKey }> | undefined;
}

type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: ReadonlyArray<SchemaIssue> };

/** A Standard Schema, such as one of Zod, Valibot or ArkType. */
export interface FormSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
  };
}

/** `failed` is for a schema that has thrown, or never finished. */
export type ValidationState = 'pending' | 'valid' | 'invalid' | 'failed';

const errorOf = ({ message, path }: SchemaIssue): ServerError => ({
  message,
  path: Array.from(path ?? [], (step) => String(typeof step === 'object' ? step.key : step)),
});

export class SchemaValidation {
  state: ValidationState = 'pending';
  /** What the schema has made of valid values. */
  output: unknown;
  issues: ServerError[] = [];
  error: unknown;
  /** It never rejects. */
  readonly finished: Promise<void>;
  /** Whether the schema has needed no wait. */
  readonly isImmediate: boolean;

  constructor(
    readonly schema: FormSchema,
    values: unknown,
  ) {
    this.finished = this.#validate(values);
    this.isImmediate = this.state !== 'pending';
  }

  async #validate(values: unknown): Promise<void> {
    try {
      const standard = this.schema['~standard'];
      if (!standard?.validate)
        throw new Error('schema must be a Standard Schema, such as one of Zod, Valibot or ArkType');
      const result = standard.validate(values);
      const isSlow = isObject(result) && 'then' in result;
      const { signal } = new AbortController();
      this.#take(isSlow ? await withDeadline(DEADLINE_MS, signal, () => result) : result);
    } catch (error) {
      this.error = error;
      this.state = 'failed';
    }
  }

  #take(result: SchemaResult<unknown>): void {
    if (result.issues) this.issues = Array.from(result.issues, errorOf);
    else this.output = result.value;
    this.state = result.issues ? 'invalid' : 'valid';
  }
}
