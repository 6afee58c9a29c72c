/** Rendered rows that follow each other under one heading, or under none. */
export interface Run {
  start: number;
  rows: readonly unknown[];
}

/** How far the last render's elements pass on: those of the runs, and those of the rows in run `run`. */
interface Shifts {
  runs: number;
  run: number;
  rows: number;
}

/** Runs have consecutive keys, and so have the rows of each. An element stays with its key. */
export interface RowKeys {
  firstRun: number;
  firstRows: number[];
}

/** Where the active row was rendered. */
interface Place {
  index: number;
  key: unknown;
  run: number;
  runLength: number;
  offset: number;
}

const NO_SHIFTS: Shifts = { runs: 0, run: -1, rows: 0 };

const runOf = (runs: Run[], index: number) =>
  runs.findIndex(({ start, rows }) => index >= start && index < start + rows.length);

/**
 * Decides which row gets which element, for a screen reader's sake. It speaks a new active row only
 * if that is another element, and Orca loses its place if that one or one beside it is removed.
 */
export class RowElements {
  #last?: Place;
  #keys: RowKeys = { firstRun: 0, firstRows: [] };

  /** Call it once for each render. `key` is what the active row stands for. */
  plan(runs: Run[], activeIndex: number, key: unknown): RowKeys {
    const last = this.#last;
    const run = runOf(runs, activeIndex);
    this.#last = runs[run] && {
      index: activeIndex,
      key,
      run,
      runLength: runs[run].rows.length,
      offset: activeIndex - runs[run].start,
    };
    const shifts = last && this.#last ? shiftsFrom(last, this.#last, runs) : NO_SHIFTS;
    const { firstRun, firstRows } = this.#keys;
    return (this.#keys = {
      firstRun: firstRun - shifts.runs,
      firstRows: runs.map(
        (_, i) => (firstRows[i - shifts.runs] ?? 0) - (i === shifts.run ? shifts.rows : 0),
      ),
    });
  }
}

/**
 * The run that gets the elements of one that is no longer rendered. A new group is spoken only if it
 * is another element, and if rows go from the last one, Orca goes on to what follows the list.
 */
function heirOf(runs: Run[], activeRun: number): number {
  if (runs.length < 3) return activeRun;
  return activeRun === 1 ? 0 : 1;
}

function shiftsFrom(last: Place, next: Place, runs: Run[]): Shifts {
  const lastRowsRun = runOf(runs, last.index);
  const stays = lastRowsRun >= 0;
  const run = stays ? lastRowsRun : heirOf(runs, next.run);
  const wanted = stays ? last.index - runs[run].start - last.offset : 0;
  const growth = runs[run].rows.length - last.runLength;
  // No more elements go than the run has shrunk by, and the last active one is not among them.
  const least = Math.min(0, Math.max(growth, -last.offset));
  const most = Math.min(Math.max(0, growth), runs[run].rows.length - 1 - last.offset);
  let rows = Math.max(least, Math.min(wanted, most));
  const isSameRow = next.index === last.index && next.key === last.key;
  const isSameElement = run === next.run && last.offset + rows === next.offset;
  if (isSameElement && !isSameRow) rows += next.offset ? -1 : 1;
  return { runs: run - last.run, run, rows };
}
