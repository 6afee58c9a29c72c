export interface Question {
  title: string;
  confirmLabel?: string;
  cancelLabel?: string;
  tone: 'neutral' | 'danger';
  anchor: Element;
  /** Takes the question away. */
  signal?: AbortSignal;
}

type Asker = (question: Question) => boolean | Promise<boolean>;

let asker: Asker = ({ title }) => confirm(title);

/** Asks in the browser's dialog, until ours has loaded. */
export const ask: Asker = (question) => asker(question);

export function askThrough(dialog: Asker): void {
  asker = dialog;
}
