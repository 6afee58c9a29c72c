// npm start: installs what is missing, builds the demo and serves it with its endpoints.
import { installPackages } from './install.js';

installPackages();

// These need the packages, so they cannot be static imports. The server reads src/ through tsx.
const { register } = await import('tsx/esm/api');
register();
const { DEMO_FOLDER, ensureDemo } = await import('./build/demo.js');
const { serveDemo } = await import('../demo/server/serve.js');

await ensureDemo();
const { url } = await serveDemo(DEMO_FOLDER, Number(process.env.PORT || 4173));
console.log(`The Attune demo is at ${url}`);
