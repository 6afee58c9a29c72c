import { html } from 'lit';
import source from '../skins/poster.js?raw';
import { codeSample } from './code-sample.js';
import { PageElement } from './page-element.js';
import { sampler } from './sampler.js';

class OwnSkin extends PageElement {
  render() {
    return html`
      <div class="stage" platform="poster">${sampler('poster')}</div>
      ${codeSample('registering a skin', source.trim())}
    `;
  }
}

customElements.define('own-skin', OwnSkin);
