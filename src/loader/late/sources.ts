import { load } from '../entries.js';
import type * as Lists from '../lists.js';

const lists = async () => (await load<typeof Lists>('lists'))[0];

export const loadLocal: typeof Lists.loadLocal = async (data, loading, onItems) => {
  // A select has no items until the user comes to it.
  const isEmpty = !data.src && Array.isArray(data.items) && !data.items.length;
  if (!isEmpty) return (await lists()).loadLocal(data, loading, onItems);
  onItems?.([]);
  return () => ({ hits: [], size: 0, hasMore: false });
};

export const askRemote: typeof Lists.askRemote = async (...question) =>
  (await lists()).askRemote(...question);
