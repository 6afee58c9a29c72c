import type { ReactiveController } from 'lit';
import type { ElementHost } from '../../controllers/host/host.js';
import { holdsFocus } from '../../dom/focus.js';
import type { Refusal } from './limits.js';

export interface DroppingSettings {
  isDisabled(): boolean;
  takesFolders(): boolean;
  /** `folders` are those that gave no files. */
  onFiles(files: File[], folders: Refusal[]): void;
}

/** A folder with more was surely dropped by mistake. */
const MOST_IN_FOLDER = 1000;

const hasFiles = ({ dataTransfer }: DragEvent) => !!dataTransfer?.types.includes('Files');

/** Leaves out hidden files, such as `.DS_Store`, and stops once there are too many. */
async function addFilesIn(folder: FileSystemDirectoryEntry, files: File[]): Promise<File[]> {
  const reader = folder.createReader();
  const next = () => new Promise<FileSystemEntry[]>((...settle) => reader.readEntries(...settle));
  for (let entries; (entries = await next()).length;) {
    for (const entry of entries.filter(({ name }) => !name.startsWith('.'))) {
      if (entry.isDirectory) await addFilesIn(entry as FileSystemDirectoryEntry, files);
      else
        files.push(
          await new Promise((...settle) => (entry as FileSystemFileEntry).file(...settle)),
        );
      if (files.length > MOST_IN_FOLDER) return files;
    }
  }
  return files;
}

/** A file that misses the field would open in the page's place. Other fields and editors keep theirs. */
function guardPage(event: DragEvent): void {
  const target = event.composedPath()[0] as HTMLElement;
  const takesFiles = target.isContentEditable || target.matches?.('[type=file]:enabled');
  if (!hasFiles(event) || event.defaultPrevented || takesFiles) return;
  event.preventDefault();
  event.dataTransfer!.dropEffect = 'none';
}

/** Takes the files that are dropped on its host, or pasted while that has the focus. */
export class DroppingController implements ReactiveController {
  /** Whether files are being dragged over it. */
  isOver = false;
  readonly #host: ElementHost;
  readonly #settings: DroppingSettings;
  #listening?: AbortController;

  constructor(host: ElementHost, settings: DroppingSettings) {
    this.#host = host;
    this.#settings = settings;
    host.addController(this);
  }

  hostConnected(): void {
    this.#listening = new AbortController();
    const options = { signal: this.#listening.signal };
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
      this.#host.addEventListener(type, (event) => this.#onDrag(event), options);
      if (type !== 'dragleave') addEventListener(type, (event) => guardPage(event), options);
    }
    // A paste goes to the selection, not to the input that has the focus.
    addEventListener('paste', (event) => this.#onPaste(event), options);
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  #onDrag(event: DragEvent): void {
    if (!hasFiles(event) || this.#settings.isDisabled()) return;
    event.preventDefault();
    const isOver = event.type === 'dragenter' || event.type === 'dragover';
    if (isOver !== this.isOver) this.#host.requestUpdate();
    this.isOver = isOver;
    if (event.type === 'drop') void this.#take(event.dataTransfer!);
  }

  #onPaste(paste: ClipboardEvent): void {
    const { clipboardData } = paste;
    if (!clipboardData?.files.length || !holdsFocus(this.#host) || this.#settings.isDisabled())
      return;
    paste.preventDefault();
    void this.#take(clipboardData);
  }

  async #take({ items }: DataTransfer): Promise<void> {
    // They can be read only during their event.
    const dropped = [...items].map((item) => ({
      file: item.getAsFile(),
      entry: item.webkitGetAsEntry?.(),
    }));
    const files: File[] = [];
    const folders: Refusal[] = [];
    for (const { file, entry } of dropped) {
      if (!entry?.isDirectory) files.push(...(file ? [file] : []));
      else {
        const folder = entry as FileSystemDirectoryEntry;
        const inside = this.#settings.takesFolders()
          ? await addFilesIn(folder, []).catch(() => [])
          : [];
        const { name } = entry;
        if (inside.length > MOST_IN_FOLDER)
          folders.push({ name, reason: 'mostItems', count: MOST_IN_FOLDER });
        else if (inside.length) files.push(...inside);
        else folders.push({ name, reason: 'isFolder' });
      }
    }
    this.#settings.onFiles(files, folders);
  }
}
