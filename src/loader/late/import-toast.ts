import type * as Toast from '../../toast.js';
import { loadFor } from '../entries.js';

export const importToast = (anchor: Element) => loadFor<typeof Toast>('attune-toast', anchor);
