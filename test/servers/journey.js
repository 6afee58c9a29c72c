// One journey through a real server's form, for `npm test`. The other files here are for `test:full`.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { eventually } from '../support/eventually.js';

/** `stored` gives that field's values in the database. `rejected` is one that the server does not take. */
export function describeJourney(site, { open, field, rejected, message, editPath, stored }) {
  it('shows a validation error, creates one record, and then autosaves an edit of it', async () => {
    const page = await open('enhance swap');
    await page.waitForSelector(':state(enhanced)');
    const before = await stored();
    await site.fill(field, `${rejected}\n`);
    const error = () => page.$eval(field, (it) => it.closest('debounced-input').error);
    await eventually(error, message);
    assert.deepEqual(await stored(), before);

    await site.fill(field, 'first@example.com');
    await page.click('#save', { count: 2 });
    await eventually(() => page.url().includes(editPath.replace('/edit', '')));
    assert.deepEqual(await stored(), [...before, 'first@example.com']);

    await site.visit(editPath, 'autosave swap', await site.context.cookies());
    await site.fill(field, 'second@example.com');
    assert.equal(await site.autosave(), 'Saved');
    assert.deepEqual(await stored(), [...before, 'second@example.com']);
  });
}
