// Random edits, presses, Back, changes of record and removal, against a server that fails in every way that it can.
// FORM_SEED gives the first run another seed, and each later run takes the next one.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { seeded } from '../../bench/random.js';
import { html, scripts, tick } from '../support/app-server.js';
import { ATTUNE, useNotes } from '../support/notes-app.js';

const site = useNotes();
const IDS = ['7', '8', 'new'];
const STEPS = 150;
const STEP_MS = 15_000;
const FIRST_SEED = +process.env.FORM_SEED || 1;

/** A router as simple as Turbo: the URL changes first, and the form some time later. */
function startRouter() {
  window.visit = (id) =>
    history.pushState(null, '', `/notes/${id}/edit`.replace('new/edit', 'new'));
  window.render = (markup) => (document.body.innerHTML = markup);
  // As a framework does, which keeps the form and gives it another record.
  window.turn = (id, { title, body }) => {
    const element = document.querySelector('async-form');
    element.setAttribute('record', id);
    element.setAttribute('draft', id);
    element.form.title.value = title;
    element.form.body.value = body;
  };
}

/** Names each request in a header, so that the test can tell one that is held from one that is on its way. */
function watchRequests(seed) {
  const send = fetch;
  let isGoing = false;
  window.inFlight = new Set();
  window.fetch = async (url, init) => {
    // Whether such a request gets out is a matter of chance, and a run has to be repeatable.
    if (isGoing && !init.keepalive) return new Promise(() => {});
    const name = `${seed}.${(sessionStorage.requests = +(sessionStorage.requests ?? 0) + 1)}`;
    const headers = new Headers(init?.headers);
    headers.set('request-name', name);
    window.inFlight.add(name);
    if (isGoing) sessionStorage.partingRequest = name;
    try {
      const response = await send(url, { ...init, headers });
      await response.clone().arrayBuffer();
      return response;
    } finally {
      window.inFlight.delete(name);
    }
  };
  addEventListener('pagehide', () => (isGoing = true), true);
  addEventListener('pageshow', () => (isGoing = window.isLeaving = false));
  window.navigation.addEventListener('navigate', ({ destination }) => {
    window.isLeaving ||= !destination.sameDocument;
  });
}

/** Runs in the page. */
function look() {
  if (document.readyState !== 'complete' || window.isLeaving) return { isChanging: true };
  // A proxy's page, an empty one, or the browser's own for a lost connection.
  if (!window.inFlight) return { isForeign: true, inFlight: [] };
  const element = document.querySelector('async-form');
  const drafts = Object.values({ ...localStorage }).flatMap((json) => JSON.parse(json).drafts);
  return {
    isChanging: !window.clock,
    inFlight: [...window.inFlight],
    partingRequest: sessionStorage.partingRequest,
    id: element?.getAttribute('draft'),
    note: element && { title: element.form.title.value, body: element.form.body.value },
    isAsking: !!document.querySelector('attune-confirm'),
    hasOffer: !!element?.shadowRoot.querySelector('[part=draft]'),
    isSaved: !!element?.matches(':state(saved)'),
    // No browser tells a page that its navigation has ended with no content.
    isLoading: element?.state === 'loading' && !element.hasStayed,
    drafted: drafts.flatMap(({ fields }) => fields.map(({ value }) => value)),
  };
}

/** Chromium does not answer the driver while a navigation waits, so even a look at the page needs a limit. */
async function withinLimit(work) {
  const limit = new AbortController();
  const overdue = sleep(STEP_MS, null, limit).then(() => assert.fail('the step never ended'));
  return Promise.race([work(limit.signal), overdue]).finally(() => limit.abort());
}

async function run(seed, { attributes, keepsForm }) {
  const random = seeded(seed);
  const held = [];
  const met = new Set();
  const arrived = new Set();
  const steps = [];
  /** Each text that the server has ever stored, and the last one typed into each field of each form. */
  const stored = new Set(['', '7:', '8:']);
  const typed = new Map();
  /** To save by a press while a draft is on offer is to decline it. Each such text, and what was pressed. */
  const declined = [];
  /** How often each form for a new record has been told to send, and how many records it has made. */
  const [asked, made] = [new Map(), new Map()];
  let [isSignedOut, visit, keys, savedCount] = [false, 0, 0, 0];
  let hasStayed, seen, serverFailure, signal;
  const log = (text) => (steps[steps.length - 1] += ` ${text};`);

  // Each text names its record, or for a new one the visit that wrote it.
  site.notes = { 7: { title: '7:', body: '7:' }, 8: { title: '8:', body: '8:' } };
  site.head = `${ATTUNE}<script>(${startRouter})(); (${watchRequests})(${seed})</script>`;
  site.onPost = (request) => {
    const name = request.headers['request-name'];
    // The last run's page may save as it closes.
    if (name && !name.startsWith(`${seed}.`)) return request.drop();
    log(`POST ${request.url} ${JSON.stringify(request.note)}`);
    arrived.add(name);
    if (name) return held.push({ ...request, name });
    // The browser has sent it, and the page is out of the driver's reach until it has a response.
    try {
      hasStayed = settle(request) === 'savesWithNoContent' && request.id !== 'new';
    } catch (error) {
      serverFailure = error;
      request.drop();
    }
  };
  site.onGet = ({ id, answer }) =>
    id && isSignedOut && answer(302, '', { location: '/session/new' });
  const page = await site.open('/notes/7/edit', `${attributes} draft="{id}"`);
  page.on('dialog', (dialog) => dialog.accept());
  const ownerOf = ({ title, body }) => (title || body).split(':')[0];

  function commit(request) {
    const { id, note } = request;
    const owner = ownerOf(note);
    const expected = id === 'new' ? owner : ownerOf(site.notes[id]);
    assert.ok(
      [note.title, note.body].every((it) => !it || it.startsWith(`${expected}:`)),
      `${id} got ${request.body}`,
    );
    if (id === 'new' && owner) made.set(owner, (made.get(owner) ?? 0) + 1);
    assert.ok(
      (made.get(owner) ?? 0) <= 1 + (asked.get(owner) ?? 0),
      `${owner} was created again unasked`,
    );
    for (const text of Object.values(note)) stored.add(text);
    return request.commit();
  }
  const unknown = { after: '<i>No</i>' };
  const ownPath = ({ url }) => url;
  const FATES = {
    savesWithNoContent: (it) => (commit(it), it.answer(it.id === 'new' ? 201 : 204)),
    savesAndLeadsToForm: (it) => site.redirect(it, `/notes/${commit(it)}/edit`),
    savesAndRenders: (it) =>
      it.answer(200, site.form(it.id === 'new' ? (commit(it), 'new') : commit(it))),
    rejects: (it) => it.answer(200, site.form(it.id, it.note, unknown)),
    rejectsAndGoesBack: (it) => site.redirect(it, ownPath(it), site.form(it.id, it.note, unknown)),
    signsOut: (it) => ((isSignedOut = true), site.redirect(it, '/session/new')),
    meetsProxy: (it) => it.answer(200, html(scripts('/proxy.js'), 'Blocked')),
    dropsBefore: (it) => it.drop(),
    dropsAfter: (it) => (commit(it), it.drop()),
  };

  function settle(request) {
    const names = Object.keys(FATES);
    const fate = isSignedOut ? 'signsOut' : random.pick([...names, ...names.slice(0, 3)]);
    log(`${fate} ${JSON.stringify(request.note)}`);
    met.add(fate);
    FATES[fate](request);
    return fate;
  }

  /** Gives what the page shows once the time that is due has passed, unless it goes meanwhile. */
  async function glance() {
    try {
      if (hasStayed) {
        hasStayed = false;
        await page.$eval('async-form', (it) => ((it.hasStayed = true), (window.isLeaving = false)));
      }
      await page.evaluate(() => window.clock?.tickAsync(0));
      return await page.evaluate(look);
    } catch (error) {
      if (!/context|navigat/i.test(error.message)) throw error;
      return { isChanging: true };
    }
  }

  /** Waits until a page has loaded, and each of its requests has ended or is held. */
  async function rest() {
    const isHeld = (name) => held.some((it) => it.name === name);
    for (let calm = 0; calm < 3;) {
      signal.throwIfAborted();
      seen = await glance();
      if (serverFailure) throw serverFailure;
      const { isChanging, inFlight, isLoading, partingRequest } = seen;
      const isCalm =
        !isChanging &&
        inFlight.every(isHeld) &&
        (!isLoading || inFlight.length) &&
        (!partingRequest || arrived.has(partingRequest));
      calm = isCalm ? calm + 1 : 0;
    }
    // No page can order its saves after those of a page that has gone, so these end first.
    for (const request of held.filter(({ name }) => !seen.inFlight.includes(name)))
      settle(held.splice(held.indexOf(request), 1)[0]);
    if (!seen.isForeign) return;
    const id = random.pick(IDS);
    log(`load ${id}`);
    await page.goto(`${site.app.url}notes/${id}/edit`.replace('new/edit', 'new'));
    await rest();
  }

  async function wait(ms) {
    log(`wait ${ms}`);
    await tick(page, ms);
  }

  async function show(id) {
    visit++;
    if (keepsForm && seen.note && id !== 'new' && id !== seen.id) {
      log(`turn to ${id}`);
      return page.evaluate((id, note) => window.turn(id, note), id, site.notes[id]);
    }
    log(`show ${id}`);
    await page.evaluate(
      (markup) => window.render(markup),
      /<body>([^]*)<\/body>/.exec(site.form(id))[1],
    );
  }

  async function type() {
    const { id, note } = await page.evaluate(look);
    if (!note) return;
    const name = random.pick(['title', 'body']);
    const owner = ownerOf(note) || `n${++visit}`;
    const text = `${note[name] ? '' : `${owner}:`}k${++keys}`;
    log(`type ${name} ${note[name]}+${text}`);
    // The End key would stop where a long text wraps.
    await page.evaluate((name) => {
      const field = document.getElementById(name);
      field.focus();
      field.selectionStart = field.value.length;
    }, name);
    await page.keyboard.type(text);
    typed.delete(note[name]);
    typed.set(note[name] + text, id);
  }

  async function press() {
    const { id, note, hasOffer } = await page.evaluate(look);
    // A press on a form with nothing in it makes a record that no text could be traced to.
    if (!note || !ownerOf(note)) return;
    asked.set(ownerOf(note), (asked.get(ownerOf(note)) ?? 0) + 1);
    for (const [text, key] of hasOffer ? typed : [])
      if (key === id && !Object.values(note).includes(text)) declined.push({ text, note });
    log(hasOffer ? 'press beside an offer' : 'press');
    await site.append('#title', '\n');
  }

  /** A press that has waited behind a create asks only at its turn whether to make another. */
  async function refuseAnother() {
    log('cancel');
    await page.keyboard.press('Escape');
    await page.waitForFunction(() => !document.querySelector('attune-confirm'));
    await rest();
  }

  async function go(move) {
    const id = random.pick(IDS);
    log(`${move.name} ${id}`);
    await page.evaluate(move, id);
    // Back loads the page again once a swap has changed the URL, and that may lead to the sign-in.
    await rest();
    if (!new URL(page.url()).pathname.startsWith(`/notes/${id}`)) await page.evaluate(link, id);
    // The user may go on typing into the last page's form, and an autosave may start.
    if (random.below(2)) await type();
    if (random.below(2)) await wait(1000);
    await show(id);
  }

  // These two run in the page.
  const link = (id) => window.visit(id);
  function back(id) {
    window.visit(id);
    window.visit('8');
    history.back();
    return new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));
  }

  const respond = () => held.length && settle(held.splice(random.below(held.length), 1)[0]);

  function signIn() {
    if (isSignedOut) log('sign in');
    isSignedOut = false;
  }

  async function remove() {
    log('remove');
    await page.evaluate(() => window.render(''));
    await rest();
    await go(link);
  }

  const moves = [
    ...Array(4).fill(type),
    ...Array(2).fill(press),
    ...Array(3).fill(() => wait(random.pick([1000, 2000]))),
    ...Array(6).fill(respond),
    ...Array(2).fill(signIn),
    () => go(link),
    () => go(back),
    remove,
  ];

  async function step() {
    await random.pick(moves)();
    await rest();
    if (seen.isAsking) await refuseAnother();
    const { id, note, isSaved, drafted } = seen;
    if (isSaved) {
      savedCount++;
      log('says Saved');
      const records = site.notes[id] ? [site.notes[id]] : Object.values(site.notes);
      const isBlankAgain = !ownerOf(note);
      assert.ok(
        isBlankAgain || records.some((it) => it.title === note.title && it.body === note.body),
        `Saved, of ${JSON.stringify(note)}`,
      );
    }
    for (const { text, note } of declined)
      if (stored.has(note.title) && stored.has(note.body)) typed.delete(text);
    for (const text of typed.keys())
      assert.ok(stored.has(text) || drafted.includes(text), `${text} is lost`);
    assert.deepEqual(
      site.app.problems.filter((it) => !/Failed to load|stopped autosave/.test(it)),
      [],
    );
    if (note) return;
    await go(link);
    await rest();
  }

  try {
    while (steps.length < STEPS) {
      steps.push(`${steps.length + 1}.`);
      await withinLimit((limit) => ((signal = limit), step()));
    }
  } catch (cause) {
    const lines = [
      `Seed ${seed} (FORM_SEED=${FIRST_SEED}), step ${steps.length}: ${cause.message}`,
      ...steps.filter((it) => it.includes(' ')),
      `page: ${JSON.stringify(seen)}`,
      `held: ${held.map(({ name }) => name)}`,
      `stored: ${JSON.stringify(site.notes)}`,
    ];
    throw new Error(lines.join('\n'), { cause });
  }
  return { met, savedCount };
}

const met = new Set();
let savedCount = 0;

for (const [i, mode] of [
  { attributes: 'autosave' },
  { attributes: 'swap autosave' },
  { attributes: 'swap="async-form"' },
  { attributes: 'navigate autosave' },
  { attributes: 'autosave', keepsForm: true },
].entries()) {
  const tag = `<async-form ${mode.attributes}${mode.keepsForm ? ' record' : ''}>`;
  it(`${tag} says Saved only of what is stored, and loses or mixes nothing, with seed ${FIRST_SEED + i}`, async () => {
    const outcome = await run(FIRST_SEED + i, mode);
    for (const fate of outcome.met) met.add(fate);
    savedCount += outcome.savedCount;
  });
}

it('those runs have met each kind of response, and some saves', () => {
  assert.equal(met.size, 9);
  assert.ok(savedCount > 5, `Saved has shown at only ${savedCount} steps`);
});
