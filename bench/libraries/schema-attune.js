import 'attune-elements/async-form';
import { h, reactive, toRef } from 'vue';
import { initialValues, mountForm, renderInput, schema } from './long-form.js';

const model = reactive(initialValues);
const settings = { schema, record: 1, autosave: location.search === '?autosave', action() {} };

mountForm(
  (name) => () => renderInput(name, toRef(model, name)),
  () => (fields) => h('async-form', settings, h('form', fields)),
);
