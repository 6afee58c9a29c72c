export { registerMessages } from '../messages/registry.js';
export { registerSkin } from '../skins/registry.js';
