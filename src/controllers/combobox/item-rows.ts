import { textsOf } from '../../search/data/items.js';
import type { SearchHit } from '../../search/search-index.js';

export interface ItemRow {
  kind: 'item';
  hit: SearchHit<unknown>;
  /** The heading that it is under. */
  group?: string;
}

/** Each group takes the place of its best row, though the one that is open goes on first. */
export function groupRows(rows: ItemRow[], openGroup?: string): ItemRow[] {
  const groups = new Map<string | undefined, ItemRow[]>([[openGroup, []]]);
  for (const row of rows) {
    if (!groups.has(row.group)) groups.set(row.group, []);
    groups.get(row.group)!.push(row);
  }
  return [...groups.values()].flat();
}

/** Pages are grouped one by one: a row that went into a group further up would never be seen. */
export function itemRows(
  pages: SearchHit<unknown>[][],
  most: number,
  groupField?: string,
): ItemRow[] {
  const groupOf = (item: unknown) => groupField && (textsOf(item, groupField)[0] ?? '');
  const rows: ItemRow[] = [];
  for (const hits of pages) {
    const added = hits
      .slice(0, most - rows.length)
      .map((hit): ItemRow => ({ kind: 'item', hit, group: groupOf(hit.item) }));
    rows.push(...groupRows(added, rows.at(-1)?.group));
  }
  return rows;
}
