// A user who hands real files to a page in Chromium.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';

/** Gives a function that writes a file, and gives its path. They go after the tests. */
export function useFiles() {
  const folder = mkdtempSync(join(tmpdir(), 'attune-files-'));
  after(() => rmSync(folder, { recursive: true }));
  return (name, content) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  };
}

export const AREA = 'async-upload >>> [part=area]';

/** `open` is how the picker is opened: by default, a click. */
export async function pickFiles(page, paths, open = () => page.click(AREA)) {
  const [chooser] = await Promise.all([page.waitForFileChooser(), open()]);
  await chooser.accept(paths);
}

export async function dropFiles(page, files, selector = AREA) {
  const target = await page.$(selector);
  await target.scrollIntoView();
  const point = await target.clickablePoint();
  const session = await page.createCDPSession();
  const data = { files, items: [], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, data, ...point });
}

/** Copies an image, and pastes it by the keys. Gives its bytes as the page got them. */
export async function pasteImage(page) {
  await page.$eval('async-upload', (it) => it.focus());
  await page.evaluate(async () => {
    const canvas = new OffscreenCanvas(8, 8);
    canvas.getContext('2d').fillRect(1, 2, 3, 4);
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': canvas.convertToBlob() })]);
    window.pasted = new Promise((resolve) =>
      addEventListener('paste', ({ clipboardData }) => resolve(clipboardData.files[0]), true),
    );
  });
  await page.keyboard.press('v', { commands: ['Paste'], text: '' });
  const bytes = await page.evaluate(async () => [
    ...new Uint8Array(await (await window.pasted).arrayBuffer()),
  ]);
  return Buffer.from(bytes);
}

export const rowsOf = (page) =>
  page.$$eval('async-upload >>> [part~=file]', (rows) =>
    rows.map((row) => ({
      state: row.part[1],
      name: row.querySelector('[part=name]').textContent,
      status: row.querySelector('[part=status]').textContent,
    })),
  );

export const namesOf = async (page) => (await rowsOf(page)).map(({ name }) => name);
