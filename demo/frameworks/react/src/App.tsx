import { useState } from 'react';
import { checkUsername, cities, saveProfile } from '../../api';

export function App() {
  const [city, setCity] = useState('');
  const [username, setUsername] = useState('');
  const [motto, setMotto] = useState('');
  const [country, setCountry] = useState('');
  const [address, setAddress] = useState('');
  const [locked, setLocked] = useState(false);
  const [receipt, setReceipt] = useState('');

  function fillIn() {
    setCity('Osaka');
    setUsername('guest');
    setMotto('Onward');
  }

  async function save() {
    setReceipt(await saveProfile({ city, username }));
  }

  return (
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
      <p id="events">
        Country: {country}. Address: {address}.
      </p>
      <p role="status">{receipt}</p>
    </form>
  );
}
