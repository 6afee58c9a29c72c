import { registerSkin } from '../src/skins/registry.js';
import { debouncedInput as cupertino } from './cupertino/skin.js';
import { debouncedInput as fluent } from './fluent/skin.js';
import { debouncedInput as material } from './material/skin.js';

registerSkin('material', material());
registerSkin('cupertino', cupertino());
registerSkin('fluent', fluent());
