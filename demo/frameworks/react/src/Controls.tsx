import { useState } from 'react';
import {
  checkUsername,
  cities,
  examplePreferences,
  languages,
  preferences,
  saveProfile,
  topics,
  uploadFile,
} from '../../api';

export function Controls() {
  const [city, setCity] = useState('');
  const [username, setUsername] = useState('');
  const [picked, setPicked] = useState(preferences);
  const [isAttaching, setIsAttaching] = useState(false);
  const [ids, setIds] = useState<string[]>([]);
  const [motto, setMotto] = useState('');
  const [country, setCountry] = useState('');
  const [address, setAddress] = useState('');
  const [locked, setLocked] = useState(false);
  const [receipt, setReceipt] = useState('');

  const pick = (change: Partial<typeof picked>) => setPicked({ ...picked, ...change });

  function fillIn() {
    setPicked(examplePreferences);
    setCity('Osaka');
    setUsername('guest');
    setMotto('Onward');
  }

  async function save() {
    setReceipt(await saveProfile({ city, username }));
  }

  return (
    <>
      <form id="profile">
        <search-anchor
          label="City"
          items={cities}
          disabled={locked}
          value={city}
          onInput={(event) => setCity(event.currentTarget.value)}
          onitem-select={(event) => setCountry(event.detail.item.subtitle)}
        />
        <debounced-input
          label="Username"
          hint="Three letters or more"
          required
          minLength={3}
          validator={checkUsername}
          disabled={locked}
          value={username}
          onInput={(event) => setUsername(event.currentTarget.value)}
          ondebounced-change={(event) => setAddress(`/people/${event.detail.value}`)}
        />
        <debounced-input label="Motto" clearable>
          <input
            id="motto"
            disabled={locked}
            value={motto}
            onChange={(event) => setMotto(event.target.value)}
          />
        </debounced-input>
        <label>
          <input type="checkbox" checked={locked} onChange={() => setLocked(!locked)} /> Lock the
          fields
        </label>
        <search-select
          label="Language"
          items={languages}
          value={picked.language}
          onInput={(event) => pick({ language: event.currentTarget.value })}
        />
        <search-select
          label="Topics"
          multiple
          items={topics}
          values={picked.topics}
          onInput={(event) => pick({ topics: event.currentTarget.values })}
        />
        <async-switch
          label="Email me"
          checked={picked.notify}
          onInput={(event) => pick({ notify: event.currentTarget.checked })}
        />
        <async-checkbox label="Send me news">
          <input
            type="checkbox"
            checked={picked.news}
            onChange={(event) => pick({ news: event.target.checked })}
          />
        </async-checkbox>
        <async-choice
          label="Theme"
          variant="segmented"
          value={picked.theme}
          onInput={(event) => pick({ theme: event.currentTarget.value })}
        >
          <option>Light</option>
          <option>Dark</option>
        </async-choice>
        <debounced-slider
          label="Volume"
          value={picked.volume}
          onInput={(event) => pick({ volume: event.currentTarget.value })}
        />
        <async-progress label="Loudness" value={+picked.volume / 100} />
        <p>
          <async-button type="submit" form="profile" action={save}>
            Save
          </async-button>
          <debounced-button variant="text" onClick={fillIn}>
            Fill in an example
          </debounced-button>
        </p>
        <p id="model">
          City: {city}. Username: {username}. Motto: {motto}.
        </p>
        <p id="picked">{Object.values(picked).join('; ')}</p>
        <p id="events">
          Country: {country}. Address: {address}.
        </p>
        <p role="status">{receipt}</p>
      </form>
      <p>
        <button id="attach" onClick={() => setIsAttaching(true)}>
          Attach
        </button>{' '}
        Files: {ids.join(', ')}
      </p>
      <async-dialog
        label="Attachments"
        open={isAttaching}
        onopen-change={(event) => setIsAttaching(event.detail.open)}
      >
        <async-fieldset label="Files">
          <async-upload
            label="Photos"
            multiple
            action={uploadFile}
            onInput={(event) => setIds(event.currentTarget.ids)}
          ></async-upload>
        </async-fieldset>
      </async-dialog>
    </>
  );
}
