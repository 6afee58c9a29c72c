/** A settings page as a server would write it: every kind of control, each around its native twin. */
export const SETTINGS_FORM = `<async-form autosave>
  <form method="post" action="/save">
    <debounced-input label="Name"><input name="name" value="Ada" required></debounced-input>
    <search-select label="Country">
      <select name="country">
        <option value="DK">Denmark</option><option value="FR">France</option><option value="DE" selected>Germany</option>
      </select>
    </search-select>
    <async-switch label="Email me"><input type="checkbox" name="notify" checked></async-switch>
    <async-checkbox label="Send me news"><input type="checkbox" name="news"></async-checkbox>
    <async-choice label="Theme">
      <label><input type="radio" name="theme" value="light" checked> Light</label>
      <label><input type="radio" name="theme" value="dark"> Dark</label>
    </async-choice>
    <debounced-slider label="Volume"><input type="range" name="volume" value="40"></debounced-slider>
    <async-button><button>Save</button></async-button>
  </form>
</async-form>`;
