import { createApp, reactive } from 'vue/dist/vue.esm-browser.prod.js';
import { handleErrors } from './actions.js';
import { clock, mount } from './page.js';

/** Mounts a real Vue app. Gives its reactive `state`, and its `root`. */
export async function mountVue(template, data) {
  const { root } = await mount('');
  const state = reactive(data);
  const app = createApp({ template, setup: () => state });
  app.config.compilerOptions.isCustomElement = (tag) => /^(async|debounced|search)-/.test(tag);
  app.mount(root);
  handleErrors(root);
  await clock.tickAsync(0);
  return { state, root };
}
