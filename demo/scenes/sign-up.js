import { html } from 'lit';
import { api } from '../data/api.js';
import { PageElement } from '../site/page-element.js';

async function checkUsername(name, { signal }) {
  const { isFree } = await api('username', { query: { name }, signal });
  return isFree ? '' : `“${name}” is taken`;
}

// A demo has no business with a password, so only the name is sent.
const createAccount = ({ formData, signal }) =>
  api('accounts', { body: JSON.stringify({ username: formData.get('username') }), signal });

class SceneSignUp extends PageElement {
  static properties = { message: { state: true } };

  #onSuccess({ target, detail }) {
    this.message = `Welcome, ${detail.result.username}`;
    target.form.reset();
  }

  #onError(event) {
    event.preventDefault();
    this.message = event.detail.error.message;
  }

  render() {
    return html`
      <form class="stack">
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
          <async-button
            type="submit"
            morph
            .action=${createAccount}
            @action-success=${this.#onSuccess}
            @action-error=${this.#onError}
            >Create account</async-button
          >
          <p class="status" role="status">${this.message}</p>
        </div>
      </form>
    `;
  }
}

customElements.define('scene-sign-up', SceneSignUp);
