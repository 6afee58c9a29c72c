<script lang="ts">
  import { checkUsername, cities, examplePreferences, languages, preferences, saveProfile, topics, uploadFile } from '../../../../api';

  let profile = $state({ city: '', username: '' });
  let picked = $state(preferences);
  let isAttaching = $state(false);
  let ids = $state<string[]>([]);
  let motto = $state('');
  let country = $state('');
  let address = $state('');
  let locked = $state(false);
  let receipt = $state('');

  function fillIn() {
    profile = { city: 'Osaka', username: 'guest' };
    picked = examplePreferences;
    motto = 'Onward';
  }

  async function save() {
    receipt = await saveProfile(profile);
  }
</script>

<form>
  <search-anchor
    label="City"
    items={cities}
    disabled={locked}
    value={profile.city}
    oninput={(event) => (profile.city = event.currentTarget.value)}
    onitem-select={(event) => (country = event.detail.item.subtitle)}
  ></search-anchor>
  <debounced-input
    label="Username"
    hint="Three letters or more"
    required
    minlength="3"
    validator={checkUsername}
    disabled={locked}
    value={profile.username}
    oninput={(event) => (profile.username = event.currentTarget.value)}
    ondebounced-change={(event) => (address = `/people/${event.detail.value}`)}
  ></debounced-input>
  <debounced-input label="Motto" clearable>
    <input id="motto" bind:value={motto} disabled={locked} />
  </debounced-input>
  <label><input type="checkbox" bind:checked={locked} /> Lock the fields</label>
  <search-select
    label="Language"
    items={languages}
    value={picked.language}
    onchange={(event) => (picked.language = event.currentTarget.value)}
  ></search-select>
  <search-select
    label="Topics"
    multiple
    items={topics}
    values={picked.topics}
    onchange={(event) => (picked.topics = event.currentTarget.values)}
  ></search-select>
  <async-switch
    label="Email me"
    checked={picked.notify}
    onchange={(event) => (picked.notify = event.currentTarget.checked)}
  ></async-switch>
  <async-checkbox label="Send me news">
    <input type="checkbox" bind:checked={picked.news} />
  </async-checkbox>
  <async-choice
    label="Theme"
    variant="segmented"
    value={picked.theme}
    onchange={(event) => (picked.theme = event.currentTarget.value)}
  >
    <option>Light</option><option>Dark</option>
  </async-choice>
  <debounced-slider
    label="Volume"
    value={picked.volume}
    oninput={(event) => (picked.volume = event.currentTarget.value)}
  ></debounced-slider>
  <async-progress label="Loudness" value={+picked.volume / 100}></async-progress>
  <p>
    <async-button type="submit" action={save}>Save</async-button>
    <!-- Svelte cannot see the native button inside. -->
    <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
    <debounced-button variant="text" onclick={fillIn}>Fill in an example</debounced-button>
  </p>
  <p id="model">City: {profile.city}. Username: {profile.username}. Motto: {motto}.</p>
  <p id="picked">{Object.values(picked).join('; ')}</p>
  <p id="events">Country: {country}. Address: {address}.</p>
  <p role="status">{receipt}</p>
</form>
<p><button id="attach" onclick={() => (isAttaching = true)}>Attach</button> Files: {ids.join(', ')}</p>
<async-dialog label="Attachments" open={isAttaching} onopen-change={(event) => (isAttaching = event.detail.open)}>
  <async-fieldset label="Files">
    <async-upload label="Photos" multiple action={uploadFile} onchange={(event) => (ids = event.currentTarget.ids)}></async-upload>
  </async-fieldset>
</async-dialog>
