import '../../src/index.ts';
import { formControlSuite } from '../support/form-control-suite.js';

formControlSuite('debounced-input', { holdsText: true });
formControlSuite('debounced-input', { holdsText: true, attributes: 'multiline' });
formControlSuite('search-anchor', { holdsText: true, attributes: 'view="docked"' });
formControlSuite('async-button', { duration: 'timeout' });
formControlSuite('debounced-button');
