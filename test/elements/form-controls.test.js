import '../../src/index.ts';
import { formControlSuite } from '../support/form-control-suite.js';

for (const isWrapped of [false, true]) {
  const around = (tag) => (isWrapped ? { wraps: tag } : {});
  const holdsText = true;
  formControlSuite('debounced-input', { holdsText, ...around('input') });
  formControlSuite('debounced-input', {
    holdsText,
    attributes: isWrapped ? '' : 'multiline',
    ...around('textarea'),
  });
  formControlSuite('search-anchor', { holdsText, attributes: 'view="docked"', ...around('input') });
  formControlSuite('async-button', { duration: 'timeout', ...around('button') });
  formControlSuite('debounced-button', around('button'));
}
