// Makes the tarball or the demo, unless it is up to date.
import { ensureDemo } from '../build/demo.js';
import { pack } from '../build/tarball.js';

await { tarball: pack, demo: ensureDemo }[process.argv[2]]();
