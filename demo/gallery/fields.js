export const FIELDS = {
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

  'async-form': {
    'Saving, and refused': `
<div id="sent">
  <async-form>
    <form><async-button type="submit">Send</async-button></form>
  </async-form>
  <async-form>
    <form>
      <debounced-input name="code" label="Voucher"
        value="SPRING" error="That has expired"></debounced-input>
    </form>
  </async-form>
</div>
<script type="module">
  const [saving] = sent.children;
  saving.action = () => new Promise(() => {});
  saving.form.requestSubmit();
</script>`,
    'Errors from a server': `
<async-form id="booking">
  <form>
    <debounced-input name="trip[seat]" label="Seat"
      value="14A"></debounced-input>
    <async-button type="submit">Book</async-button>
  </form>
</async-form>
<script type="module">
  const errors = { seat: ['Taken'], base: ['Sales close soon'] };
  booking.action = () => Response.json(errors, { status: 422 });
</script>`,
  },
};
