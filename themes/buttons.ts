import { registerSkin } from '../src/skins/registry.js';
import { buttons as cupertino } from './cupertino/skin.js';
import { buttons as fluent } from './fluent/skin.js';
import { buttons as material } from './material/skin.js';

registerSkin('material', material());
registerSkin('cupertino', cupertino());
registerSkin('fluent', fluent());
