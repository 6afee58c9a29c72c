// The same settings page in each library's own elements.

const COUNTRIES = ['Denmark', 'France', 'Germany'];
const options = (format) => COUNTRIES.map(format).join('');
const rows = (...controls) => `<form>${controls.map((it) => `<div>${it}</div>`).join('')}</form>`;

const materialWith = (select) =>
  rows(
    '<md-outlined-text-field label="Name" name="name" value="Ada" required></md-outlined-text-field>',
    select,
    '<label><md-switch name="notify" selected></md-switch> Email me</label>',
    '<label><md-checkbox name="news"></md-checkbox> Send me news</label>',
    'Theme <label><md-radio name="theme" checked></md-radio> Light</label><label><md-radio name="theme"></md-radio> Dark</label>',
    '<label>Volume <md-slider name="volume" value="40"></md-slider></label>',
    '<md-filled-button>Save</md-filled-button>',
  );

export const MATERIAL_WEB = materialWith(
  `<md-outlined-select label="Country">${options((it) => `<md-select-option value="${it}"><div slot="headline">${it}</div></md-select-option>`)}</md-outlined-select>`,
);

export const MATERIAL_WEB_AND_TOM_SELECT = materialWith(
  `<label>Country <select>${options((it) => `<option>${it}</option>`)}</select></label>`,
);

export const WEB_AWESOME = rows(
  '<wa-input label="Name" name="name" value="Ada" required></wa-input>',
  `<wa-select label="Country">${options((it) => `<wa-option value="${it}">${it}</wa-option>`)}</wa-select>`,
  '<wa-switch name="notify" checked>Email me</wa-switch>',
  '<wa-checkbox name="news">Send me news</wa-checkbox>',
  '<wa-radio-group label="Theme" value="light"><wa-radio value="light">Light</wa-radio><wa-radio value="dark">Dark</wa-radio></wa-radio-group>',
  '<wa-slider label="Volume" name="volume" value="40"></wa-slider>',
  '<wa-button type="submit">Save</wa-button>',
);

export const IONIC = rows(
  '<ion-input label="Name" name="name" value="Ada" required></ion-input>',
  `<ion-select label="Country">${options((it) => `<ion-select-option>${it}</ion-select-option>`)}</ion-select>`,
  '<ion-toggle name="notify" checked>Email me</ion-toggle>',
  '<ion-checkbox name="news">Send me news</ion-checkbox>',
  '<ion-radio-group value="light"><ion-radio value="light">Light</ion-radio><ion-radio value="dark">Dark</ion-radio></ion-radio-group>',
  '<ion-range label="Volume" name="volume" value="40"></ion-range>',
  '<ion-button type="submit">Save</ion-button>',
);
