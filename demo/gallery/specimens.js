import { BUTTONS } from './buttons.js';
import { CONTROLS } from './controls.js';
import { FIELDS } from './fields.js';
import { SEARCH } from './search.js';

/** The markup of each example, by element and title. */
export const SPECIMENS = { ...SEARCH, ...FIELDS, ...CONTROLS, ...BUTTONS };
