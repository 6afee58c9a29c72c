import { registerSkin } from '../src/skins/registry.js';
import { searchAnchor as cupertino } from './cupertino/skin.js';
import { searchAnchor as fluent } from './fluent/skin.js';
import { searchAnchor as material } from './material/skin.js';

registerSkin('material', material());
registerSkin('cupertino', cupertino());
registerSkin('fluent', fluent());
