import * as attune from 'attune-elements';
import { segments } from '../site/controls.js';
import { PageElement } from '../site/page-element.js';
import { followSwitches, switches } from '../site/switches.js';
import { registerPoster } from '../skins/poster.js';
import './results.js';

const SKINS = { material: 'Material', cupertino: 'Cupertino', fluent: 'Fluent' };

registerPoster();
window.manualExports = attune;

class ExampleSkin extends PageElement {
  constructor() {
    super();
    followSwitches(this);
  }

  render() {
    const value = document.querySelector('.copy').skin;
    return segments({
      name: 'example-skin',
      label: 'Skin',
      isLabelShown: false,
      choices: SKINS,
      value,
      onChange: switches.skin.set,
    });
  }
}
customElements.define('example-skin', ExampleSkin);

for (const button of document.querySelectorAll('.copy'))
  button.action = () => navigator.clipboard.writeText(button.previousElementSibling.textContent);

// The examples have no server.
const answer = () =>
  new Promise((resolve) => setTimeout(resolve, 1000, new Response(null, { status: 204 })));
const { fetch } = window;
window.fetch = (url, options) => (options?.method === 'POST' ? answer() : fetch(url, options));
for (const form of document.querySelectorAll('.running async-form')) form.action = answer;
for (const link of document.querySelectorAll('.running a'))
  link.addEventListener('click', (click) => click.preventDefault());
