import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => /^(async|debounced|search)-/.test(tag);

export default {
  plugins: [vue({ template: { compilerOptions: { isCustomElement } } })],
};
