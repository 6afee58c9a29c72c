// What large and many files cost a page, and the element's size beside FilePond's.
import { closeSync, ftruncateSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { launchFullChromium, serve } from '../test/support/chromium.js';
import { publish } from './publish.js';
import { figure, printRatios, printTable } from './report.js';
import { tasksOf } from './tasks.js';

const PHOTOS = 200;

/** Runs in the page: 12 megapixels, with enough detail to weigh what a photo does. */
async function makePhoto() {
  const canvas = new OffscreenCanvas(4000, 3000);
  const context = canvas.getContext('2d');
  for (let i = 0; i < 200_000; i++) {
    context.fillStyle = `hsl(${(i * 37) % 360} 60% ${20 + ((i * 11) % 60)}%)`;
    context.fillRect((i * 7919) % 4000, (i * 104_729) % 2999, 9, 9);
  }
  const blob = await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.8 });
  return [...new Uint8Array(await blob.arrayBuffer())];
}

/** Takes uploads from any origin, and throws them away. */
async function startSink() {
  const sink = createServer(async (request, response) => {
    await once(request.resume(), 'end');
    response
      .writeHead(200, { 'access-control-allow-origin': '*', 'content-type': 'text/plain' })
      .end('id');
  });
  await once(sink.listen(0, '127.0.0.1'), 'listening');
  return sink;
}

export async function benchmarkUpload() {
  const [server, sink, browser] = [await serve(), await startSink(), await launchFullChromium()];
  const folder = mkdtempSync(join(tmpdir(), 'attune-bench-'));
  const url = await publish(
    server,
    'upload-attune',
    '<async-upload><input type="file" name="f" multiple></async-upload>',
  );
  await publish(server, 'upload-filepond');
  const page = await browser.newPage();
  const session = await page.createCDPSession();
  const pick = async (paths) => (await page.$('input')).uploadFile(...paths);
  async function heap() {
    const { usedSize, embedderHeapUsedSize, backingStorageSize } =
      await session.send('Runtime.getHeapUsage');
    return (usedSize + embedderHeapUsedSize + backingStorageSize) / 1e6;
  }

  const film = openSync(join(folder, 'film.bin'), 'w');
  ftruncateSync(film, 1e9);
  closeSync(film);
  await page.goto(url);
  await page.$eval(
    'async-upload',
    (it, url) => (it.url = url),
    `http://127.0.0.1:${sink.address().port}/`,
  );
  await session.send('HeapProfiler.collectGarbage');
  const heaps = [await heap()];
  await pick([join(folder, 'film.bin')]);
  do heaps.push(await new Promise((resolve) => setTimeout(resolve, 100)).then(heap));
  while (await page.$eval('async-upload', ({ uploading }) => uploading));
  if (!(await page.$eval('async-upload', ({ ids }) => ids.length))) throw new Error('Not uploaded');

  const photo = Buffer.from(await page.evaluate(makePhoto));
  const paths = Array.from({ length: PHOTOS }, (_, i) => join(folder, `${i}.jpg`));
  for (const path of paths) writeFileSync(path, photo);
  await page.goto(url);
  const previewed = (count) =>
    document.querySelector('async-upload').shadowRoot.querySelectorAll('canvas').length === count;
  const tasks = await tasksOf(page, async () => {
    await pick(paths);
    await page.waitForFunction(previewed, { timeout: 0, polling: 500 }, PHOTOS);
  });
  await page.goto('about:blank');
  await page.setContent('<input type="file" multiple>');
  const nativeTasks = await tasksOf(page, () => pick(paths));
  printTable(
    'Large and many files',
    ['heap for 1 GB, at its peak, MB', 'longest task for 200 photos, ms', 'in a native input, ms'],
    [[Math.max(...heaps) - heaps[0], Math.max(...tasks), Math.max(...nativeTasks)].map(figure)],
  );

  const sizeOf = (script) =>
    ['js', 'css'].reduce(
      (sum, type) => sum + gzipSync(server.routes[`/${script}.${type}`], { level: 9 }).length,
      0,
    ) / 1000;
  printRatios(
    'Bundled and gzipped, with styles',
    ['kB'],
    [
      ['Attune', sizeOf('upload-attune')],
      ['FilePond', sizeOf('upload-filepond')],
    ],
  );
  await browser.close();
  server.close();
  sink.close();
  rmSync(folder, { recursive: true });
}
