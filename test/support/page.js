// Importing this gives each test a fake clock and a clean page, and fails it on a stray warning.
import { expect, fixtureCleanup, fixtureSync, nextFrame } from '@open-wc/testing';
import { announcer } from '../../src/controllers/announcer/page-announcer.ts';
import { positioning } from '../../src/controllers/overlay/dock.ts';
import { lateCode } from '../../src/elements/async-dialog/late-code.ts';
import { sources } from '../../src/search/data/late-sources.ts';
import { fakeClock, settle } from '../../src/testing/index.ts';
import { timeline } from '../../src/timing/clock.ts';

export { expect, nextFrame, settle };
export const SKINS = ['material', 'cupertino', 'fluent'];

export let clock;
let warnings;
let ears;

console.warn = (text) => text.startsWith('Lit is in dev mode') || warnings.push(text);
document.documentElement.lang = 'en';

const news = new WeakMap();
const report = announcer.report.bind(announcer);
announcer.report = (source, topic, ...rest) => {
  const topics = news.get(source) ?? news.set(source, new Map()).get(source);
  if (topics.get(topic) !== rest[0].text) topics.delete(topic);
  topics.set(topic, rest[0].text);
  report(source, topic, ...rest);
};

/** Each text that comes into the page's live region from now on, in this test. */
export function listen() {
  const said = [];
  const note = ({ target, addedNodes }) =>
    target.localName === 'attune-announcer' &&
    addedNodes.length &&
    said.push(addedNodes[0].textContent);
  ears = new MutationObserver((records) => records.forEach(note));
  for (const root of [
    document,
    ...[...document.querySelectorAll('async-dialog, search-anchor')].map((it) => it.shadowRoot),
  ])
    ears.observe(root, { subtree: true, childList: true });
  return said;
}

// The loader's tests see to what happens while these are on their way.
before(() => Promise.all([positioning, lateCode, sources].map((it) => it.load())));

beforeEach(() => {
  clock = fakeClock();
  warnings = [];
});

afterEach(async () => {
  fixtureCleanup();
  await settle();
  ears?.disconnect();
  document.querySelector('attune-announcer')?.remove();
  // Work that a test has left hanging would time out in a later one.
  for (const deadline of timeline.waits) clock.clearTimeout(deadline);
  clock.restore();
  localStorage.clear();
  expect(warnings, warnings.join()).to.eql([]);
});

/** The console warnings so far, which then no longer fail the test. */
export const takeWarnings = () => warnings.splice(0);

/** Renders markup. Returns its first element, and each element with an `id` by that. */
export async function mount(markup) {
  const root = fixtureSync(`<div>${markup}</div>`);
  await clock.tick(0);
  const byId = Object.fromEntries(
    [...root.querySelectorAll('[id]')].map((element) => [element.id, element]),
  );
  return { root, element: root.firstElementChild, ...byId };
}

/** What is on its way out takes real time to go, and is there for the eye alone. */
const STAYING = ':not([part~=panel][inert] *, [part~=leaving], [part~=leaving] *)';

export const part = (element, name) =>
  element.shadowRoot.querySelector(`[part~="${name}"]${STAYING}`);
export const parts = (element, name) => [
  ...element.shadowRoot.querySelectorAll(`[part~="${name}"]${STAYING}`),
];
export const textOf = (node) => node?.textContent.replace(/\s+/g, ' ').trim() ?? '';
/** What an element has last had to tell the announcer. The announcer's own tests see to how that is said. */
export const spoken = (element) =>
  [...(news.get(element)?.values() ?? [])].filter(Boolean).at(-1) ?? '';
export const is = (element, state) => element.matches(`:state(${state})`);
export const isShown = (node) =>
  !!node?.checkVisibility({ visibilityProperty: true, opacityProperty: true });
/** Whether a part or a slotted child shows once its element's motion is over. */
export function isShownAtRest(node) {
  if (node) finishMotion((node.assignedSlot ?? node).getRootNode().host ?? node.parentElement);
  return isShown(node);
}
export const hasFocus = (node) => node.getRootNode().activeElement === node;
export const styleOf = (element, name) => getComputedStyle(part(element, name));

/** The details of events, or their types where they have none, as they come. */
export function record(target, ...types) {
  const seen = [];
  for (const type of types) {
    target.addEventListener(type, ({ detail }) =>
      seen.push(detail instanceof Object ? detail : type),
    );
  }
  return seen;
}

/** The data of each submission of a form. None navigates. */
export function recordSubmits(form) {
  const submits = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submits.push(`${new URLSearchParams(new FormData(form, event.submitter))}`);
  });
  return submits;
}

/** Waits for something that takes real time, such as the network. */
export async function until(condition) {
  for (const end = performance.now() + 15_000; !(await condition()); await nextFrame()) {
    if (performance.now() > end) throw new Error(`Never true: ${condition}`);
  }
  await clock.tick(0);
}

export const sleep = (ms) => new Promise((resolve) => clock.setTimeout(resolve, ms));

/** Ends the animations and transitions inside an element. */
export function finishMotion(element) {
  // WebKit lists a transition only once styles have been worked out.
  element.getBoundingClientRect();
  for (const animation of element.shadowRoot.getAnimations()) {
    if (animation.effect.getComputedTiming().iterations !== Infinity) animation.finish();
  }
}

/** Ends an element's motion, and lets it drop what has moved out. */
export async function rest(element) {
  await clock.tick(0);
  finishMotion(element);
  await until(() => !element.shadowRoot.querySelector('[part~=panel][inert], [part~=leaving]'));
  finishMotion(element);
}

/** An element's native control, wrapped or bare. */
export const controlOf = (element) =>
  element.querySelector(':scope > :is(input, textarea, button):not([slot])') ??
  element.shadowRoot.getElementById('control');
