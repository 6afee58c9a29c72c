// npm run build:demo: writes the demo as static files, which work from any path of any host.
import { DEMO_FOLDER, ensureDemo } from './build/demo.js';

await ensureDemo();
console.log(`The demo is in ${DEMO_FOLDER}`);
