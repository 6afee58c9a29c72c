// Edits the first screen's forms as a user would, once, so that a visitor sees them save themselves.
import { fill } from '../data/records.js';

const edit = (name, change) => (form) => {
  const control = form.querySelector(`[name=${name}]`);
  change(control);
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
};

/** Each step, after its pause in ms. */
const STEPS = [
  [900, edit('notify', (it) => (it.checked = true))],
  [700, edit('digest', (it) => (it.value = 'Weekly'))],
  ...Array(30).fill([20, edit('volume', (it) => it.valueAsNumber++)]),
  [3200, edit('country', (it) => (it.value = 'JP'))],
  ...[...' in flight'].map((key) => [110, edit('username', (it) => (it.value += key))]),
];

const LAST_SAVE_MS = 4000;

/** Its saves go nowhere. When it ends, or the visitor does anything, the forms are as they were. */
export function rehearse(forms) {
  const isBusy = forms.some((it) => it.matches(':focus-within'));
  if (isBusy || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  const before = forms.map((form) => ({ form, action: form.action, values: form.values }));
  const listening = new AbortController();
  let timer;
  function end() {
    clearTimeout(timer);
    listening.abort();
    for (const { form, action, values } of before) {
      // As for another record: a save under way then has no more to say.
      form.markSaved();
      form.record = 'visitor';
      fill(form, values);
      form.action = action;
    }
  }
  function play([[pause, step], ...rest]) {
    timer = setTimeout(() => {
      forms.forEach(step);
      if (rest.length) play(rest);
      else timer = setTimeout(end, LAST_SAVE_MS);
    }, pause);
  }
  for (const form of forms) {
    form.action = () => new Promise((resolve) => setTimeout(resolve, 900));
    form.record = 'rehearsal';
    form.markSaved();
  }
  for (const type of ['pointerdown', 'keydown', 'focusin'])
    addEventListener(type, end, { capture: true, signal: listening.signal });
  play(STEPS);
}
