// The manual's blocks of code: coloured, with Copy, and for an element's first one, running.
import hljs from 'highlight.js';

const LANGUAGES = { vue: 'html', svelte: 'html', sh: 'bash' };

export function renderCode({ text, lang = '' }) {
  const [name] = lang.split(' ');
  const language = text.includes('{%') ? 'django' : (LANGUAGES[name] ?? name);
  const { value } = hljs.highlight(text, {
    language: hljs.getLanguage(language) ? language : 'text',
  });
  return `<div class="block" dir="ltr"><pre tabindex="0"><code>${value}</code></pre>
    <async-button class="copy" variant="text" size="small">Copy</async-button></div>`;
}

/** A script runs at a press, with the package's exports in place of its import. */
const asMarkup = (script) => `<debounced-button id="run-example">Run</debounced-button><script>
  document.getElementById('run-example').onclick = async () => {
    ${script.replace(/import (\{.*\}) from .*/, 'const $1 = window.manualExports;')}
  };</script>`;

export const renderRunning = ({
  text,
  lang,
}) => `<!--running--><section class="running" aria-label="Example">
  <div class="stage">${lang === 'js' ? asMarkup(text) : text}</div>
  <footer><example-skin></example-skin><small>Requests go nowhere, and take a second.</small></footer>
  </section><!--/running-->`;
