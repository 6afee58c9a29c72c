const capital = (word) => word[0].toUpperCase() + word.slice(1);

const each = (tag, attribute, values) =>
  values.map((value) => `<${tag} ${attribute}="${value}">${capital(value)}</${tag}>`).join('\n');

const variants = (tag) => each(tag, 'variant', ['filled', 'tonal', 'elevated', 'outlined', 'text']);
const sizes = (tag) => each(tag, 'size', ['small', 'medium', 'large']);

export const BUTTONS = {
  'async-button': {
    Variants: variants('async-button'),
    Sizes: sizes('async-button'),
    'Loading, progress and Cancel': `
<async-button loading>Save</async-button>
<async-button id="partway">Save</async-button>
<async-button id="endless" abortable>Save</async-button>
<script type="module">
  partway.action = ({ progress }) =>
    new Promise(() => progress(0.7));
  endless.action = () => new Promise(() => {});
  partway.run();
  endless.run();
</script>`,
    'Success, error and aborted': `
<div id="outcomes">
  <async-button success-duration="forever">Save</async-button>
  <async-button error-duration="forever">Save</async-button>
  <async-button aborted-duration="forever">Save</async-button>
</div>
<script type="module">
  const [succeeds, fails, stops] = outcomes.children;
  succeeds.action = () => {};
  fails.action = () => Promise.reject(new Error('Offline'));
  fails.addEventListener('action-error', (event) =>
    event.preventDefault());
  stops.action = () => stops.abort();
  for (const button of outcomes.children) button.run();
</script>`,
    'Success, in your words': `
<async-button id="publish" success-duration="2000">
  Publish <span slot="success">Published</span>
</async-button>
<script type="module">
  publish.action = () =>
    new Promise((done) => setTimeout(done, 1200));
</script>`,
    'Error, by timeout': `
<async-button id="sync" timeout="1200">Sync</async-button>
<script type="module">
  sync.action = () => new Promise(() => {});
  sync.addEventListener('action-error', (event) =>
    event.preventDefault());
</script>`,
    'Cancel, and aborted': `
<async-button id="report" abortable>Make a report</async-button>
<script type="module">
  report.action = () =>
    new Promise((done) => setTimeout(done, 5000));
</script>`,
    'Morph, with progress': `
<async-button id="install" morph>Install</async-button>
<script type="module">
  install.action = async ({ progress }) => {
    for (let step = 1; step <= 40; step++) {
      await new Promise((done) => setTimeout(done, 50));
      progress(step / 40);
    }
  };
</script>`,
    'Waiting for a valid form': `
<form>
  <debounced-input label="Email" type="email"
    required></debounced-input>
  <async-button id="join" type="submit"
    needs-valid-form>Join</async-button>
</form>
<script type="module">
  join.action = () =>
    new Promise((done) => setTimeout(done, 1200));
</script>`,
    'Disabled, with and without a reason': `
<async-button disabled
  disabled-reason="Add a payment card first">Pay</async-button>
<async-button disabled variant="outlined">Refund</async-button>`,
  },

  'debounced-button': {
    Variants: variants('debounced-button'),
    Sizes: sizes('debounced-button'),
    'Edges: press quickly': `
<div id="edges">
  <debounced-button edge="leading">Leading <b>0</b></debounced-button>
  <debounced-button edge="trailing">Trailing <b>0</b></debounced-button>
  <debounced-button edge="both">Both <b>0</b></debounced-button>
</div>
<script type="module">
  for (const button of edges.children)
    button.onclick = () => button.querySelector('b').textContent++;
</script>`,
    'Icons, and disabled': `
<debounced-button variant="tonal" aria-label="Add">
  <svg slot="icon" viewBox="0 0 24 24" fill="currentColor">
    <path d="M11 4h2v7h7v2h-7v7h-2v-7H4v-2h7z" />
  </svg>
</debounced-button>
<debounced-button disabled>Remove</debounced-button>`,
  },

  'toast and confirm': {
    Toasts: `
<debounced-button id="archive">Archive</debounced-button>
<script type="module">
  archive.onclick = async () => {
    if (await showToast({ message: 'Archived', action: 'Undo' }))
      showToast({ message: 'Restored', tone: 'success' });
  };
</script>`,
    'A button that asks first': `
<async-button id="erase" tone="danger"
  confirm="Delete this trip?">Delete</async-button>
<script type="module">
  erase.action = () =>
    new Promise((done) => setTimeout(done, 1200));
</script>`,
  },
};
