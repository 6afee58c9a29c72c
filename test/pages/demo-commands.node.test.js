import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { after, before, describe, it } from 'node:test';
import { serve } from '../support/chromium.js';
import { useSite } from './demo-support.js';

describe('npm start', () => {
  let child, url;

  before(async () => {
    child = spawn(process.execPath, ['scripts/start.js'], {
      env: { ...process.env, PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    for await (const line of createInterface(child.stdout)) {
      if ((url = /http:\S+/.exec(line)?.[0])) break;
    }
  });
  after(() => child.kill());

  it('prints a loopback address, where the page and the endpoints answer', async () => {
    assert.equal(new URL(url).hostname, '127.0.0.1');
    assert.match(await (await fetch(url)).text(), /<skin-trio>/);
    const [first] = await (await fetch(`${url}api/cities?q=sao+paulo`)).json();
    assert.deepEqual([first.title, first.subtitle], ['São Paulo', 'Brazil']);
  });

  it('refuses requests that make no sense', async () => {
    const post = async (path) => (await fetch(url + path, { method: 'POST', body: '{' })).status;
    assert.equal(await post('api/nothing'), 404);
    assert.equal(await post('api/accounts'), 400);
    assert.equal(await post('api/draft?field=other'), 400);
  });
});

describe('npm run build:demo', () => {
  const visit = useSite(async () => {
    execFileSync(process.execPath, ['scripts/build-demo.js']);
    const { url, close } = await serve('demo');
    return { url: `${url}/dist/`, close };
  });

  it('works from a sub-path of a static host, and says that it has no server', async () => {
    const user = await visit();
    await user.sees('host-note', 'npm start');
    await user.type('#remote search-anchor', 'amsterdma');
    await user.sees('#remote search-anchor >>> [part~=title]', 'Amsterdam');
    await user.press('Escape');
    await user.click('#upload debounced-button');
    await user.sees('#upload async-upload >>> [part=status]', '/ 4 MB');
    await user.click('#cities [name=fail] >>> input');
    await user.click('#cities async-button');
    await user.sees('#cities .log p', 'HTTP 500');
    await (await user.enter('#phone iframe')).sees('ul', 'Tokyo');
  });
});
