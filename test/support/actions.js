export const never = () => new Promise(() => {});
export const fail = () => Promise.reject(new Error('no'));

/** Keeps a failed action from being reported as an uncaught error. */
export const handleErrors = (target) =>
  target.addEventListener('action-error', (event) => event.preventDefault());
