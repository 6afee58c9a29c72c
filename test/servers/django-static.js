import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { serve } from '../support/chromium.js';

/** `collectstatic`, with `ManifestStaticFilesStorage`. */
export function describeStaticFiles(site) {
  it('the loader works under the hashed name that collectstatic gives it', async (test) => {
    const folder = await site.server.collectStatic('dist');
    const { paths } = JSON.parse(readFileSync(`${folder}/staticfiles.json`, 'utf8'));
    assert.match(paths['attune/loader.js'], /loader\.\w{12}\.js$/);
    const server = await serve(folder, {
      '/index.html': `<script type="module" src="${paths['attune/loader.js']}"></script>
        <async-form enhance><form><select name="a"><option>One</select></form></async-form>`,
    });
    test.after(() => server.close());
    const page = await site.visit('/accounts/login/');
    await page.goto(server.url);
    await page.waitForSelector('search-select:defined');
    assert.deepEqual(site.problems, []);
  });
}
