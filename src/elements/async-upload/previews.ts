// Small pictures of images. Each is drawn once, so that no full-size image stays in memory.

/** For a box of 40 px on a dense screen. */
const SIDE_PX = 120;
const MAX_BYTES = 64e6;

async function draw(file: File): Promise<HTMLCanvasElement> {
  const bitmap = await createImageBitmap(file, { resizeWidth: SIDE_PX, resizeQuality: 'low' });
  const canvas = Object.assign(document.createElement('canvas'), {
    width: bitmap.width,
    height: bitmap.height,
  });
  canvas.getContext('bitmaprenderer')!.transferFromImageBitmap(bitmap);
  return canvas;
}

/** The previews of one field's files. They are made one at a time, as a photo takes some 50 MB to decode. */
export class Previews {
  readonly #canvases = new WeakMap<File, HTMLCanvasElement | undefined>();
  readonly #isWanted: (file: File) => boolean;
  readonly #onDrawn: () => void;
  #turn = Promise.resolve();

  constructor(isWanted: (file: File) => boolean, onDrawn: () => void) {
    this.#isWanted = isWanted;
    this.#onDrawn = onDrawn;
  }

  /** There is none until it has been drawn, nor for a file that the browser cannot decode. */
  of(file: File): HTMLCanvasElement | undefined {
    if (!this.#canvases.has(file) && file.type.startsWith('image/') && file.size <= MAX_BYTES) {
      this.#canvases.set(file, undefined);
      this.#turn = this.#turn.then(() => this.#draw(file));
    }
    return this.#canvases.get(file);
  }

  async #draw(file: File): Promise<void> {
    if (!this.#isWanted(file)) return void this.#canvases.delete(file);
    this.#canvases.set(file, await draw(file).catch(() => undefined));
    this.#onDrawn();
  }
}
