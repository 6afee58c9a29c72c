// npm run build:demo: writes the demo as static files, which work from any path of any host.
import { buildDemo } from '../demo/server/build.js';

await buildDemo('demo/dist');
console.log('Wrote demo/dist');
