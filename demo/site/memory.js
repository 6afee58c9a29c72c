// What the site remembers of a visitor. With storage blocked, it forgets.
const keyOf = (name) => `attune-demo:${name}`;

export function recall(name) {
  try {
    return JSON.parse(localStorage.getItem(keyOf(name))) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name, value) {
  try {
    localStorage.setItem(keyOf(name), JSON.stringify(value));
  } catch {
    // It holds for this page.
  }
  return value;
}
