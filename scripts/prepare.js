// Builds, unless dist/ is current: npm runs `prepare` twice when it installs from a git URL.
import { isFresh } from './build/freshness.js';

/** A build starts by removing dist/, and this folder is the last thing that it writes. */
const LAST_OUTPUT = 'dist/types';

if (!isFresh(LAST_OUTPUT, ['src', 'themes', 'scripts'])) await import('./build.js');
