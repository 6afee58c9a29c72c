import { useField, useForm } from 'vee-validate';
import { h } from 'vue';
import { initialValues, mountForm, renderInput, schema } from './long-form.js';

/** Its own adapter is for Zod 3. This one does less: it describes no fields, and parses in one go. */
const validationSchema = {
  __type: 'VVTypedSchema',
  async parse(values) {
    const { data, error } = schema.safeParse(values);
    const errors = error?.issues.map(({ path, message }) => ({
      path: path.join('.'),
      errors: [message],
    }));
    return { value: data, errors: errors ?? [] };
  },
};

mountForm(
  (name) => {
    const { value, errorMessage } = useField(name);
    return () => renderInput(name, value, errorMessage.value);
  },
  () => {
    useForm({ validationSchema, initialValues });
    return (fields) => h('form', fields);
  },
);
