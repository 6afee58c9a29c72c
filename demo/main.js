import 'attune-elements';
import './gallery/element-gallery.js';
import './scenes/cities.js';
import './scenes/editor.js';
import './scenes/remote.js';
import './scenes/sign-up.js';
import './scenes/timeline.js';
import './scenes/upload.js';
import './site/command-palette.js';
import './site/host-note.js';
import './site/own-skin.js';
import './site/site-switches.js';
import './site/skin-trio.js';
import './site/theme-editor.js';
import { registerPoster } from './skins/poster.js';

// Late on purpose: the elements that ask for this skin are on the page by now.
addEventListener('DOMContentLoaded', registerPoster);

document.querySelector('#palette debounced-button').addEventListener('click', () => {
  document.querySelector('command-palette search-anchor').show();
});

document.querySelector('#app async-switch').addEventListener('change', ({ target }) => {
  document.querySelector('#app iframe').src = `app.html?script=${target.checked ? 'on' : 'off'}`;
});
