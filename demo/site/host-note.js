import { html } from 'lit';
import { until } from 'lit/directives/until.js';
import { hasEndpoints } from '../data/api.js';
import { PageElement } from './page-element.js';

const SERVED = html`All three are live, and they save to a server on this machine.`;
const STATIC = html`All three are live. This copy has no server, so the page answers its own
  requests; <code>npm start</code> sends them to a real one.`;

/** Says plainly where requests go. */
class HostNote extends PageElement {
  render() {
    return html`<p>${until(hasEndpoints.then((has) => (has ? SERVED : STATIC)))}</p>`;
  }
}

customElements.define('host-note', HostNote);
