// Prints the public names of the build in the current folder, to be kept in test/release/names/.
import { readSurface } from './release/surface.js';

const lines = Object.entries(readSurface()).map(
  ([heading, list]) => `  ${JSON.stringify(heading)}: ${JSON.stringify(list.toSorted())}`,
);
console.log(`{\n${lines.join(',\n')}\n}`);
