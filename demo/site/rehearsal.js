// Edits the first screen's forms as a user would, once, so that a visitor sees them save themselves.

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
  ...[...' in flight'].map((key) => [110, edit('name', (it) => (it.value += key))]),
];

/** It stops as soon as the visitor comes to any of the forms in `stage`. */
export function rehearse(stage) {
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  let timer;
  const play = ([[pause, step], ...rest]) => {
    timer = setTimeout(() => {
      for (const form of stage.querySelectorAll('form')) step(form);
      if (rest.length) play(rest);
    }, pause);
  };
  for (const type of ['pointerdown', 'focusin'])
    stage.addEventListener(type, () => clearTimeout(timer));
  // Nobody is to be asked about leaving edits that are not theirs.
  addEventListener(
    'beforeunload',
    (event) => stage.matches(':focus-within') || event.stopImmediatePropagation(),
  );
  play(STEPS);
}
