// The code that reads and morphs a server's pages. A form that gets none never fetches it.
import { LateModule } from '../../../timing/late-module.js';

const NAME = 'the code that reads pages';
const pages = new LateModule(NAME, () => import('../pages/server-page.js'));

/** Tries once. */
export const importPages = () => pages.load();

/** Tries several times. Its error is no network failure, for which a form would be sent again. */
export async function keepImportingPages(): ReturnType<typeof importPages> {
  const module = await pages.keepLoading();
  if (!module) throw new Error(`Attune could not load ${NAME}`);
  return module;
}
