import vue from '@vitejs/plugin-vue';

const ours = ['search-anchor', 'debounced-input', 'async-button', 'debounced-button'];

export default {
  plugins: [
    vue({ template: { compilerOptions: { isCustomElement: (tag) => ours.includes(tag) } } }),
  ],
};
