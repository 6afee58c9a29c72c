/** The toast's code, for an element that seldom needs it. */
export const importToast = (_anchor: Element) => import('./toast.js');
