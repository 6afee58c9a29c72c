const SLOT = 'attune-ids';

/**
 * Keeps a hidden input for each id beside a wrapped control. Unlike a value of the element's own, those
 * are seen by whatever reads a form by its inputs.
 */
export function writeIdInputs(
  host: Element,
  name: string,
  ids: string[],
  form: string | null,
): void {
  const inputs = [...host.querySelectorAll<HTMLInputElement>(`:scope > [slot=${SLOT}]`)];
  const isSame =
    inputs.length === ids.length &&
    inputs.every((it, i) => it.name === name && it.value === ids[i]);
  if (isSame) return;
  for (const input of inputs) input.remove();
  for (const value of ids) {
    const input = Object.assign(document.createElement('input'), {
      type: 'hidden',
      slot: SLOT,
      name,
      value,
    });
    if (form) input.setAttribute('form', form);
    host.append(input);
  }
}
