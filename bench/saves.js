// The requests that one save makes, beside those of the plain form, for each kind of response.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { launchFullChromium } from '../test/support/chromium.js';
import { printTable } from './report.js';

const HTML = { 'content-type': 'text/html' };
const IDLE = { idleTime: 300 };

/** Each gives a status, headers and a body. `page` is the form as it is stored. */
const RESPONSES = {
  JSON: () => [200, { 'content-type': 'application/json' }, '{"id":7}'],
  'a page with the header': (page) => [200, { ...HTML, 'attune-result': 'saved' }, page],
  'the form again': (page) => [200, HTML, page],
  'a redirect to the form': () => [303, { location: '/edit' }],
  'a redirect to a list': () => [303, { location: '/list' }],
};

/** The attributes of `<async-form>`. The plain form has none around it. */
const MODES = {
  'plain form': undefined,
  default: '',
  swap: 'swap',
  autosave: 'autosave delay="50"',
};

const pageOf = (body) =>
  `<!doctype html><html lang="en"><head><title>Note</title><link rel="icon" href="data:,"><script type="module" src="/dist/attune.js"></script></head><body>${body}</body></html>`;

function formOf({ attributes, title }) {
  const form = `<form method="post"><input name="title" value="${title}"></form>`;
  return pageOf(attributes === undefined ? form : `<async-form ${attributes}>${form}</async-form>`);
}

export async function benchmarkSaves() {
  const site = {};
  const server = createServer(async (request, response) => {
    const { method, url } = request;
    const body = new URLSearchParams(await text(request));
    if (url.startsWith('/dist/')) {
      const script = await readFile(`.${url}`);
      return response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
    }
    if (url !== '/favicon.ico') site.requests++;
    if (method === 'POST') site.title = body.get('title');
    const page = url === '/list' ? pageOf(site.title) : formOf(site);
    const [status, headers, content] = method === 'POST' ? site.respond(page) : [200, HTML, page];
    response.writeHead(status, headers).end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await launchFullChromium();

  async function requestsOf(respond, attributes) {
    Object.assign(site, { respond, attributes, title: '' });
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/edit`, {
      waitUntil: 'networkidle0',
    });
    site.requests = 0;
    await page.type('input', attributes?.startsWith('autosave') ? 'x' : 'x\n');
    await page.waitForNetworkIdle(IDLE);
    await page.close();
    if (site.title !== 'x') throw new Error('Not stored');
    return site.requests;
  }

  const rows = [];
  for (const [name, respond] of Object.entries(RESPONSES)) {
    const row = [name];
    for (const attributes of Object.values(MODES)) row.push(await requestsOf(respond, attributes));
    rows.push(row);
  }
  printTable('Requests for one save', ['response', ...Object.keys(MODES)], rows);
  await browser.close();
  server.close().closeAllConnections();
}
