// Runs in the page: shows one scene at a time, changes it as a page's code would, and checks it.
import { seeded } from '/bench/random.js';
import { fakeClock } from '/dist/lib/src/testing/index.js';
import * as controls from './controls.js';
import { isIdle, responses, slowDown } from './network.js';
import { scenesOf } from './scenes.js';

const { centreOf, everything, isAway, lineage, nameOf, reaches, visibleControls } = controls;
const main = document.querySelector('main');
const clock = fakeClock();
const thrown = [];
let scene, element, random, failureRate;
/** How many controls the element shows when nothing is open. */
let hadControls;

slowDown(clock, () => ({ latency: 300 + random.below(1700), fails: random.next() < failureRate }));
addEventListener('error', ({ message }) => thrown.push(message));
addEventListener('unhandledrejection', ({ reason }) => thrown.push(`${reason?.stack ?? reason}`));
// As a page does that deals with a failure itself, and that stays where it is.
const handle = (event) => event.preventDefault();
addEventListener('action-error', handle);
addEventListener('submit', (event) => event.target.closest('async-form') ?? event.preventDefault());
addEventListener('click', (click) => click.target.matches('[type=file]') && click.preventDefault());

export const listScenes = () =>
  window.definedTags.flatMap((tag) =>
    Object.entries(scenesOf(tag)).map(([name, { steps = 10 }]) => ({ tag, name, steps })),
  );

/** Tells whether anything was moving. */
function finishMotion() {
  const roots = [document, ...everything().flatMap((it) => it.shadowRoot ?? [])];
  const moving = roots
    .flatMap((root) => root.getAnimations())
    .filter((it) => it.playState === 'running' && it.effect.getTiming().iterations !== Infinity);
  for (const animation of moving) animation.finish();
  return moving.length > 0;
}

/** Lets time pass, and what has been sent meanwhile come back. */
export async function wait(ms) {
  await clock.tickAsync(ms);
  for (let turn = 0; turn < 20 && (!isIdle() || finishMotion()); turn++) {
    await responses();
    await clock.tickAsync(0);
  }
  // Floating UI and the observers of sizes work by frames.
  if (document.querySelector('[open], attune-toast')) {
    await new Promise(requestAnimationFrame);
    await clock.tickAsync(0);
    finishMotion();
  }
}

export async function show(tag, name, seed, rate = 0.2) {
  for (const overlay of document.querySelectorAll('attune-confirm')) overlay.remove();
  main.replaceChildren();
  const toasts = () => everything().filter((it) => it.localName === 'attune-toast');
  for (await wait(10_000); toasts().length; await wait(1000))
    for (const toast of toasts()) toast.dismiss();
  scrollTo(0, 0);
  [scene, random, failureRate] = [scenesOf(tag)[name], seeded(seed), rate];
  const inForm = `<form>${scene.markup}<p><button>Send</button></p></form>`;
  main.innerHTML = scene.standsAlone ? scene.markup : inForm;
  element = main.querySelector(tag);
  // Its action may fail after it has been removed.
  element?.addEventListener('action-error', handle);
  await wait(0);
  scene.start?.(element, random);
  await wait(0);
  thrown.length = 0;
  hadControls = ownControls().length > 0;
}

export const setFailureRate = (rate) => (failureRate = rate);
export const changeData = () => void scene.change?.(element, random);

export function toggleError() {
  if (element && 'error' in element) element.error = element.error ? '' : 'The server says no';
}

const ownControls = () => visibleControls().filter((it) => lineage(it).includes(element));
const inView = () => visibleControls().filter((it) => !isAway(it));

function isTyping(focused = document.activeElement) {
  const inner = focused.shadowRoot?.activeElement;
  return inner ? isTyping(inner) : focused.matches('textarea, input:read-write');
}

function findFault() {
  if (thrown.length) return `threw ${thrown[0]}`;
  const isBehindModal =
    controls.topModal() && !element?.contains(controls.topModal().getRootNode().host);
  if (hadControls && !isBehindModal && !ownControls().length) return 'its control is gone';
  for (const control of inView()) {
    const hit = controls.elementAt(centreOf(control));
    if (!hit || !reaches(lineage(hit), control))
      return `${nameOf(control)} is under ${hit && nameOf(hit)}`;
  }
  const [rows, model] = scene.rows?.(element) ?? [];
  if (`${rows}` !== `${model}`) return `has the rows [${rows}], and its data [${model}]`;
  if (!scene.shown) return undefined;
  const values = new FormData(main.querySelector('form')).getAll('field');
  const posted = values.map((it) => it.name ?? it);
  const listed = (all) => `${all.filter(Boolean).sort()}`;
  const shown = listed(scene.shown(element, posted));
  return shown === listed(posted) ? undefined : `shows [${shown}], and posts [${listed(posted)}]`;
}

/** What is wrong, if anything, and what can be done next. */
export async function inspect(ms) {
  await wait(ms);
  return {
    fault: findFault(),
    isTyping: isTyping(),
    targets: inView().map((it) => ({
      name: nameOf(it),
      point: centreOf(it),
      isOwn: lineage(it).includes(element),
      takesText: it.matches('textarea, input:read-write'),
    })),
  };
}

// The sweep presses without letting a press act, so that each control is tried in the same state.
let swept, landed;

export function beginSweep() {
  swept = visibleControls();
  window.interceptPress = (event) => {
    // A slider takes a touch itself, and no click follows.
    const isSlider = event.composedPath()[0].type === 'range';
    if (event.type === (isSlider ? 'pointerup' : 'click')) landed = event.composedPath();
    if (event.type !== 'pointerdown') event.preventDefault();
    event.stopImmediatePropagation();
  };
  return swept.map((it) => `${nameOf(it)} at ${centreOf(it).map(Math.round)}`);
}

/** Scrolls to a control as a user would. Gives no point for one under an open list. */
export async function aimAt(index) {
  const control = swept[index];
  landed = undefined;
  if (isAway(control)) {
    control.scrollIntoView({ block: 'nearest' });
    await new Promise(requestAnimationFrame);
  }
  return control.isConnected && !isAway(control) ? centreOf(control) : undefined;
}

/** What took the press in the control's place, if anything did. */
export async function findMiss(index) {
  for (let frames = 0; !landed && frames < 60; frames++) await new Promise(requestAnimationFrame);
  if (!landed) return 'nothing';
  return reaches(landed, swept[index]) ? undefined : nameOf(landed[0]);
}

export const endSweep = () => delete window.interceptPress;
