// All the script that the server-rendered app has.
import 'attune-elements';
import '../site/switches.js';
import { registerPoster } from '../skins/poster.js';

registerPoster();
