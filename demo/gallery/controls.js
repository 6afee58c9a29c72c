/** A control whose save never ends, beside one whose save fails. */
const saving = (id, markup) => `
<div id="${id}">
${[markup, markup].join('\n').replace(/^/gm, '  ')}
</div>
<script type="module">
  const [slow, failing] = ${id}.children;
  slow.action = () => new Promise(() => {});
  failing.action = () => Promise.reject(new Error('Offline'));
  failing.addEventListener('action-error', (event) =>
    event.preventDefault());
  for (const it of ${id}.children) it.click();
</script>`;

const toggles = (tag, id) => ({
  'Saving, and not saved': saving(id, `<${tag}>Email me</${tag}>`),
  'Off, on and disabled': `
<${tag}>Off</${tag}>
<${tag} checked>On</${tag}>
<${tag} checked disabled>Disabled</${tag}>`,
});

const choice = (attributes) => `
<async-choice label="Digest"${attributes}>
  <option selected>Daily</option>
  <option>Weekly</option>
  <option disabled>Monthly</option>
</async-choice>`;

export const CONTROLS = {
  'async-switch': toggles('async-switch', 'switched'),
  'async-checkbox': {
    ...toggles('async-checkbox', 'ticked'),
    'Partly, and with an error': `
<async-checkbox indeterminate>All trips</async-checkbox>
<async-checkbox error="Accept them to go on">
  I accept the <a href="#elements">terms</a>
</async-checkbox>`,
  },
  'async-choice': { Radios: choice(''), Segments: choice(' variant="segmented"') },
  'debounced-slider': {
    'With a format': `
<debounced-slider id="budget" label="Budget" max="900" step="50"
  value="300"></debounced-slider>
<script type="module">
  budget.format = (euros) => '€' + euros;
</script>`,
    Disabled: `
<debounced-slider label="Volume" disabled></debounced-slider>`,
  },
  'async-dialog': {
    'A form in a dialog': `
<async-button commandfor="rename" command="--show">Rename</async-button>
<async-dialog id="rename" label="Rename the list">
  <form method="dialog">
    <debounced-input label="Title" value="Groceries" required></debounced-input>
    <async-button type="submit">Done</async-button>
  </form>
</async-dialog>`,
  },
  'async-fieldset': {
    'A group': `
<async-fieldset label="Account" hint="Others see your name.">
  <debounced-input label="Name" value="Ada"></debounced-input>
  <async-switch checked>Public profile</async-switch>
</async-fieldset>`,
  },
  'async-upload': {
    'With limits': `
<async-upload label="Photos" hint="Up to three, of 5 MB each"
  accept="image/*" multiple max-files="3" max-size="5MB"></async-upload>`,
  },
  'async-progress': {
    Bars: `
<async-progress label="Uploading" value="0.6"></async-progress>
<async-progress label="Connecting"></async-progress>`,
    Rings: `
<async-progress variant="ring" value="0.6"></async-progress>
<async-progress variant="ring"></async-progress>`,
  },
};
