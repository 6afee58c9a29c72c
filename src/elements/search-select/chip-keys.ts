const CHIP_BUTTON = '[part~=remove], [part~=more-chips]';

const towardsStart = (element: Element) =>
  element.matches(':dir(rtl)') ? 'ArrowRight' : 'ArrowLeft';

const buttonsBeside = (input: Element) => [
  ...input.parentElement!.querySelectorAll<HTMLElement>(CHIP_BUTTON),
];

/** At the start of the text, Backspace or an arrow goes on to the last chip. Tells whether it did. */
export function enterChips(event: KeyboardEvent, input: HTMLInputElement): boolean {
  // A Backspace that is held to wipe the text must stop there.
  const goesBack =
    event.key === towardsStart(input) || (event.key === 'Backspace' && !event.repeat);
  const last = goesBack && input.selectionEnd === 0 && buttonsBeside(input).at(-1);
  if (!last) return false;
  event.preventDefault();
  last.focus();
  return true;
}

/** The keys of a chip's button: arrows move along the chips, and text goes to the field. */
export function handleChipKey(event: KeyboardEvent, input: HTMLInputElement): void {
  const { key } = event;
  const button = event.currentTarget as HTMLElement;
  const stops = [...buttonsBeside(input), input];
  if (key === 'ArrowLeft' || key === 'ArrowRight') {
    event.preventDefault();
    stops[stops.indexOf(button) + (key === towardsStart(input) ? -1 : 1)]?.focus();
  } else if (key === 'Backspace' || key === 'Delete') {
    event.preventDefault();
    if (!event.repeat) button.click();
  } else if (/^(\S|Arrow.+|End)$/u.test(key)) input.focus();
}
