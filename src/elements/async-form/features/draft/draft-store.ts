const PREFIX = 'attune:draft:';
const OUTDATED = ':outdated';
const VERSION = 1;
const LIFETIME_MS = 7 * 24 * 60 * 60 * 1000;

export interface DraftField {
  name: string;
  /** The id of its row, if it is in a saved row of a formset. */
  row?: string;
  /** Which of the fields with that name: a checkbox's or radio's value, or else a place from 0. */
  which: string | number;
  value: string | boolean | string[];
}

/** The edits of one form in one tab. */
export interface Draft {
  id: string;
  /** In ms since 1970. */
  savedAt: number;
  fields: DraftField[];
  /** Set once the browser has sent it. A page that shows the same values may then only be echoing them. */
  isSent?: boolean;
}

const isText = (value: unknown) => typeof value === 'string';

function isDraftField(field: Partial<DraftField> | null): boolean {
  const value = field?.value;
  const isValue = Array.isArray(value) ? value.every(isText) : isText(value) || value === !!value;
  return isValue && isText(field?.name);
}

const isUsable = (draft: Partial<Draft> | null): draft is Draft =>
  isText(draft?.id) &&
  Date.now() - draft!.savedAt! < LIFETIME_MS &&
  Array.isArray(draft!.fields) &&
  draft!.fields.every(isDraftField);

/** `undefined` is for another release's data, which is not ours to overwrite. */
function parse(json: string | null): Draft[] | undefined {
  try {
    const { version, drafts } = JSON.parse(json!);
    if (version === VERSION) return drafts.filter(isUsable);
    return typeof version === 'number' ? undefined : [];
  } catch {
    return [];
  }
}

/** The drafts under one key, a draft for each tab. Storage that fails costs nothing but drafts. */
export class DraftStore {
  readonly key: string;

  constructor(key: string) {
    this.key = PREFIX + key;
  }

  /** Drops what has expired, under every key. */
  static sweep(): void {
    attempt(() => {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
      for (const key of keys) new DraftStore(key.slice(PREFIX.length)).#change((drafts) => drafts);
    });
  }

  /** That of this tab's last page first, and then the newest. */
  get drafts(): Draft[] {
    const drafts = attempt(() => parse(localStorage.getItem(this.key))) ?? [];
    const { ownId } = this;
    return drafts.sort((a, b) => +(b.id === ownId) - +(a.id === ownId) || b.savedAt - a.savedAt);
  }

  /** The id of the draft that this tab wrote last. */
  get ownId(): string {
    return attempt(() => sessionStorage.getItem(this.key)) ?? '';
  }

  /** Whether later edits could not be written to it. */
  isOutdated(id: string): boolean {
    return attempt(() => sessionStorage.getItem(this.key + OUTDATED)) === id;
  }

  put(draft: Draft): void {
    const isWritten = this.#change((drafts) => [
      ...drafts.filter(({ id }) => id !== draft.id),
      draft,
    ]);
    attempt(() => {
      if (!isWritten) return sessionStorage.setItem(this.key + OUTDATED, this.ownId);
      sessionStorage.setItem(this.key, draft.id);
      sessionStorage.removeItem(this.key + OUTDATED);
    });
  }

  /** With `andEarlier`, also the drafts that the same tab wrote on its earlier pages. */
  remove(id: string, andEarlier = false): void {
    const goes = (other: string) => other === id || (andEarlier && id.startsWith(`${other}.`));
    this.#change((drafts) => drafts.filter((draft) => !goes(draft.id)));
    attempt(() => goes(this.ownId) && sessionStorage.removeItem(this.key));
  }

  /** Gives `true` unless storage has failed. */
  #change(change: (drafts: Draft[]) => Draft[]): true | undefined {
    return attempt(() => {
      const before = parse(localStorage.getItem(this.key));
      const drafts = before && change(before);
      if (drafts?.length)
        localStorage.setItem(this.key, JSON.stringify({ version: VERSION, drafts }));
      else if (drafts) localStorage.removeItem(this.key);
      return true as const;
    });
  }
}

/** Storage may be full, or forbidden. */
export function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
