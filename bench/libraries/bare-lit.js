// The floor: what Lit and the native controls cost with no features and no styles.
import { html, LitElement } from 'lit';

class BareButton extends LitElement {
  render() {
    return html`<button><slot></slot></button>`;
  }
}

class BareField extends LitElement {
  render() {
    return html`<label>${this.getAttribute('label')}<input /></label>`;
  }
}

customElements.define('bare-button', BareButton);
customElements.define('bare-field', BareField);
