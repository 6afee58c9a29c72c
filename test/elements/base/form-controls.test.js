import '../../../src/index.ts';
import { formControlSuite } from '../../support/form-control-suite.js';

function describeControls(isWrapped) {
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

  const options = '<option>u</option><option>v</option>';
  const input = (type) => ({ duration: 'timeout', type, ...around('input') });
  formControlSuite('search-select', { content: options, ...around('select') });
  formControlSuite('async-switch', input('checkbox'));
  formControlSuite('async-checkbox', input('checkbox'));
  formControlSuite('debounced-slider', { ...input('range'), value: '7' });
  // Code can set no other value.
  formControlSuite('async-upload', { ...input('file'), value: '' });
  formControlSuite('async-choice', {
    ...input('radio'),
    content: options,
    value: isWrapped ? 'on' : 'v',
  });
}

describe('bare @form', () => describeControls(false));
describe('wrapped @form', () => describeControls(true));
