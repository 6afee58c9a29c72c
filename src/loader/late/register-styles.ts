import { sheetSource } from '../../skins/registry.js';
import { keepLoading } from '../entries.js';

sheetSource.fetch = (skin, tag) => void keepLoading(`${tag}.${skin}`);

export { registerStyles } from '../../../themes/register-styles.js';
