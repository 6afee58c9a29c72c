// A slow server that sometimes fails. Each request waits on the fake clock, and is then really sent.
const { fetch } = window;
const { send } = XMLHttpRequest.prototype;
/** Functions that each send a request whose time has come, and resolve at its end. */
const due = [];

export const isIdle = () => !due.length;

/** In turn, and while the clock stands, so that a walk does not depend on the machine's speed. */
export async function responses() {
  while (due.length) await due.shift()();
}

/** `plan` gives each request's `latency` in ms, and whether it `fails`. */
export function slowDown(clock, plan) {
  window.fetch = (url, init = {}) =>
    new Promise((resolve, reject) => {
      const { latency, fails } = plan();
      const headers = new Headers(init.headers);
      if (fails) headers.set('x-fail', 'yes');
      async function request() {
        const response = await fetch(url, { ...init, headers });
        await response.clone().arrayBuffer();
        return response;
      }
      clock.setTimeout(() => due.push(() => request().then(resolve, reject)), latency);
      init.signal?.addEventListener('abort', () => reject(init.signal.reason));
    });

  XMLHttpRequest.prototype.send = function (body) {
    const { latency, fails } = plan();
    let isAborted = false;
    const request = () =>
      new Promise((resolve) => {
        if (isAborted) return resolve();
        if (fails) this.setRequestHeader('x-fail', 'yes');
        this.addEventListener('loadend', resolve);
        delete this.abort;
        send.call(this, body);
      });
    clock.setTimeout(() => due.push(request), latency);
    this.abort = () => {
      isAborted = true;
      this.dispatchEvent(new ProgressEvent('abort'));
    };
  };
}
