// TinyMCE is typed into in a frame of its own, and writes to its `<textarea>` only at a submit.

interface Editor {
  initialized?: boolean;
  getElement(): HTMLTextAreaElement | null;
  getContent(): string;
  setContent(html: string): void;
  on(types: string, listener: () => void): void;
  off(types: string, listener: () => void): void;
}

export interface EditorListener {
  /** The user has come to an editor. */
  onApproach(): void;
  onEdit(field: HTMLTextAreaElement): void;
}

/** What each editor held when its field was last up to date. It rewrites markup that it loads. */
const contents = new WeakMap<Editor, string>();

function editorsOf(form: HTMLFormElement | null): Editor[] {
  const { tinymce } = globalThis as { tinymce?: { get?(): Editor[] } };
  return tinymce?.get?.().filter((editor) => form && editor.getElement()?.form === form) ?? [];
}

/** Tells whether the field was behind. */
function writeToField(editor: Editor): boolean {
  if (!contents.has(editor)) return false;
  const content = editor.getContent();
  if (content === contents.get(editor)) return false;
  contents.set(editor, content);
  editor.getElement()!.value = content;
  return true;
}

export function saveTinyMce(form: HTMLFormElement): void {
  editorsOf(form).forEach(writeToField);
}

/** Has the editor of a field, if it has one, show what code has put there. */
export function loadTinyMce(field: HTMLTextAreaElement): void {
  const editor = editorsOf(field.form).find((it) => it.getElement() === field);
  if (!editor?.initialized) return;
  editor.setContent(field.value);
  contents.set(editor, editor.getContent());
}

/** Gives a function that starts to hear a form's editors. Call that again when there may be more. */
export function watchTinyMce(listener: EditorListener, signal: AbortSignal) {
  const watched = new WeakSet<Editor>();
  function watch(editor: Editor) {
    const on = (types: string, handler: () => void) => {
      editor.on(types, handler);
      signal.addEventListener('abort', () => editor.off(types, handler));
    };
    const noteContent = () => contents.has(editor) || contents.set(editor, editor.getContent());
    watched.add(editor);
    if (editor.initialized) noteContent();
    on('init', noteContent);
    on('focus', listener.onApproach);
    on(
      'input change undo redo',
      () => writeToField(editor) && listener.onEdit(editor.getElement()!),
    );
  }
  return (form: HTMLFormElement | null): void => {
    for (const editor of editorsOf(form)) if (!watched.has(editor)) watch(editor);
  };
}
