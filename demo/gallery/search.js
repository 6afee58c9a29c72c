export const SEARCH = {
  'search-anchor': {
    'Open, with results': `
<search-anchor open view="inline" label="Fruit" value="berry">
  <option>Blackberry</option>
  <option>Cherry</option>
  <option>Gooseberry</option>
</search-anchor>`,
    'Loading, and failed': `
<search-anchor id="slow" open view="inline" label="Fruit"
  value="fig"></search-anchor>
<search-anchor id="down" open view="inline" label="Fruit"
  value="fig"></search-anchor>
<script type="module">
  slow.source = () => new Promise(() => {});
  down.source = () => Promise.reject(new Error('Offline'));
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

  'search-select': {
    'Open, with groups': `
<search-select open view="inline" label="Port">
  <optgroup label="Portugal">
    <option>Lisbon</option>
    <option selected>Porto</option>
  </optgroup>
  <optgroup label="Spain">
    <option disabled>Vigo</option>
  </optgroup>
</search-select>`,
    'Tags of your own': `
<search-select label="Tags" creatable max-items="5">
  <select name="tags" multiple>
    <option selected>coast</option>
    <option selected>rail</option>
    <option>hiking</option>
  </select>
</search-select>`,
    'From a file': `
<search-select label="Topic" src="docs/sections.json"
  value-field="href" clearable></search-select>`,
    'With an error, and disabled': `
<search-select label="Seat" error="That seat has just gone">
  <option>14A</option>
  <option>14B</option>
</search-select>
<search-select label="Coach" disabled>
  <option>7</option>
</search-select>`,
  },
};
