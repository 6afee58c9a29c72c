const capital = (word) => word[0].toUpperCase() + word.slice(1);

const each = (tag, attribute, values) =>
  values.map((value) => `<${tag} ${attribute}="${value}">${capital(value)}</${tag}>`).join('\n');

const variants = (tag) => each(tag, 'variant', ['filled', 'tonal', 'elevated', 'outlined', 'text']);
const sizes = (tag) => each(tag, 'size', ['small', 'medium', 'large']);

/** The markup of each example, by element and title. */
export const SPECIMENS = {
  'search-anchor': {
    'Each state': `
<div id="picker">
${each('debounced-button', 'value', ['start', 'loading', 'results', 'empty', 'error']).replace(/^/gm, '  ')}
</div>
<search-anchor id="fruit" view="inline"
  label="Fruit"></search-anchor>
<script type="module">
  const sources = {
    loading: () => new Promise(() => {}),
    results: () => ['Apple', 'Apricot', 'Grape'],
    empty: () => [],
    error: () => Promise.reject(new Error('Offline')),
  };
  picker.onclick = ({ target }) => {
    fruit.source = sources[target.value];
    fruit.value = fruit.source ? 'ap' : '';
    fruit.showResults();
  };
</script>`,
    'Docked view': `
<search-anchor view="docked" label="Capital"
  src="capitals.json"></search-anchor>`,
    'Full-screen view': `
<search-anchor view="fullscreen" label="Capital"
  src="capitals.json"></search-anchor>`,
    'Inline view, with options': `
<search-anchor view="inline" label="Fruit" min-length="0">
  <option>Apricot</option>
  <option>Blackberry</option>
  <option>Cherry</option>
</search-anchor>`,
    'A trigger in place of the bar': `
<search-anchor label="Capital" src="capitals.json">
  <debounced-button slot="trigger" variant="outlined">
    Find a capital
  </debounced-button>
</search-anchor>`,
    'History, and a heading while closed': `
<search-anchor heading="Atlas" label="Capital"
  history-key="atlas" src="capitals.json"></search-anchor>`,
    'Rows of your own': `
<search-anchor id="sizes" label="Size" min-length="0">
  <option data-stock="4">Small</option>
  <option data-stock="0">Large</option>
</search-anchor>
<script type="module">
  sizes.renderItem = ({ title, stock }) =>
    title + ': ' + stock + ' in stock';
</script>`,
    'Start and empty, in your words': `
<search-anchor label="Capital" src="capitals.json">
  <span slot="start">Where to?</span>
  <span slot="empty">Not on our map</span>
</search-anchor>`,
    Disabled: `
<search-anchor label="Capital" disabled></search-anchor>`,
  },

  'debounced-input': {
    'Checking, error and success': `
<div id="judged">
  <debounced-input label="Name" value="kestrel"></debounced-input>
  <debounced-input label="Name" value="admin"></debounced-input>
  <debounced-input label="Name" value="heron"></debounced-input>
</div>
<script type="module">
  const [checking, taken, free] = judged.children;
  checking.validator = () => new Promise(() => {});
  taken.validator = free.validator = (name) =>
    name === 'admin' ? 'That name is taken' : '';
  for (const field of judged.children) field.validate();
</script>`,
    'A slow validator': `
<debounced-input id="even" label="An even number"
  hint="Try 7, then 8"></debounced-input>
<script type="module">
  even.validator = async (value) => {
    await new Promise((done) => setTimeout(done, 600));
    return value % 2 === 0 ? '' : 'That is not even';
  };
</script>`,
    'Label, hint and clear button': `
<debounced-input label="City" value="Lisbon" clearable
  hint="Where the trip begins"></debounced-input>`,
    Password: `
<debounced-input label="Password" type="password"
  minlength="12" value="correct horse"></debounced-input>`,
    'Prefix and suffix': `
<debounced-input label="Price" inputmode="decimal" value="120">
  <span slot="prefix">€</span>
  <span slot="suffix">a night</span>
</debounced-input>`,
    'Several lines, with a counter': `
<debounced-input label="Review" multiline rows="2"
  maxlength="140"></debounced-input>`,
    'Other types': `
<debounced-input label="Guests" type="number"
  min="1" max="8" value="2"></debounced-input>
<debounced-input label="Arrival" type="date"></debounced-input>`,
    'Read-only, and with no label': `
<debounced-input label="Booking" value="QX-2041"
  readonly></debounced-input>
<debounced-input aria-label="Filter"
  placeholder="Filter"></debounced-input>`,
    Disabled: `
<debounced-input label="Voucher" disabled></debounced-input>
<debounced-input label="Room" value="Double"
  disabled></debounced-input>`,
  },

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
};
