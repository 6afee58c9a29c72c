import { html } from 'lit';
import { api, send } from '../data/api.js';
import { PageElement } from '../site/page-element.js';

async function checkUsername(name, { signal }) {
  if (!name.trim()) return 'Enter a name';
  const { isFree } = await api('username', { query: { name }, signal });
  return isFree ? '' : `“${name}” is taken`;
}

// A demo has no business with a password, so only the name is sent.
const createAccount = ({ values: { username }, signal }) =>
  send('accounts', { body: JSON.stringify({ username }), signal });

class SceneSignUp extends PageElement {
  static properties = { message: { state: true } };

  async #onSuccess({ target, detail }) {
    if (target.localName !== 'async-form') return;
    // What has been typed since the press stays.
    if (!target.dirty) target.form.reset();
    this.message = `Welcome, ${(await detail.result.json()).username}`;
  }

  render() {
    return html`
      <async-form .action=${createAccount} @action-success=${this.#onSuccess}
        ><form class="stack">
          <debounced-input
            name="username"
            label="Username"
            hint="The server checks that it is free"
            autocomplete="off"
            delay="600"
            required
            .validator=${checkUsername}
          ></debounced-input>
          <debounced-input
            name="email"
            label="Email"
            type="email"
            hint="It never leaves this page"
            autocomplete="off"
            delay="600"
            required
          ></debounced-input>
          <debounced-input
            name="password"
            label="Password"
            type="password"
            hint="At least 12 characters"
            autocomplete="new-password"
            minlength="12"
            delay="600"
            required
          ></debounced-input>
          <div class="row">
            <async-button type="submit" morph>Create account</async-button>
            <p class="status" role="status">${this.message}</p>
          </div>
        </form></async-form
      >
    `;
  }
}

customElements.define('scene-sign-up', SceneSignUp);
