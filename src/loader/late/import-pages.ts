import type * as Pages from '../../elements/async-form/pages/server-page.js';
import { load } from '../entries.js';

export const importPages = async () => (await load<typeof Pages>('pages'))[0];
