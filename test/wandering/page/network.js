// A slow server that sometimes fails. Each request waits on the fake clock, and is then really sent.
const { fetch } = window;
const { send } = XMLHttpRequest.prototype;
const inFlight = new Set();

function track(promise) {
  const done = promise.catch(() => {}).then(() => inFlight.delete(done));
  inFlight.add(done);
  return promise;
}

export const isIdle = () => !inFlight.size;
export const responses = () => Promise.all(inFlight);

/** `plan` gives each request's `latency` in ms, and whether it `fails`. */
export function slowDown(clock, plan) {
  window.fetch = async (url, init = {}) => {
    const { latency, fails } = plan();
    await new Promise((resolve, reject) => {
      clock.setTimeout(resolve, latency);
      init.signal?.addEventListener('abort', () => reject(init.signal.reason));
    });
    const headers = new Headers(init.headers);
    if (fails) headers.set('x-fail', 'yes');
    const read = (response) =>
      response
        .clone()
        .arrayBuffer()
        .then(() => response);
    return track(fetch(url, { ...init, headers }).then(read));
  };

  XMLHttpRequest.prototype.send = function (body) {
    const { latency, fails } = plan();
    const wait = clock.setTimeout(() => {
      if (fails) this.setRequestHeader('x-fail', 'yes');
      track(new Promise((resolve) => this.addEventListener('loadend', resolve)));
      delete this.abort;
      send.call(this, body);
    }, latency);
    this.abort = () => {
      clock.clearTimeout(wait);
      this.dispatchEvent(new ProgressEvent('abort'));
    };
  };
}
