export type { Message, Messages } from './english.js';
export { registerMessages } from './registry.js';
