import { countryCodes } from 'places';

const names = new Intl.DisplayNames('en', { type: 'region' });

export const COUNTRIES = countryCodes
  .map((id) => ({ id, title: names.of(id) }))
  .sort((a, b) => a.title.localeCompare(b.title));
