// npm start: installs what is missing, builds the demo and serves it with its endpoints.
import { installPackages } from './install.js';

installPackages();

// These need the packages, so they cannot be static imports. The server reads src/ through tsx.
const { register } = await import('tsx/esm/api');
register();
const { buildDemo } = await import('../demo/server/build.js');
const { serveDemo } = await import('../demo/server/serve.js');

const folder = '.cache/demo';
await buildDemo(folder);
const { url } = await serveDemo(folder, Number(process.env.PORT || 4173));
console.log(`The Attune demo is at ${url}`);
