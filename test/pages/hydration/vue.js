import { createSSRApp, onMounted, ref } from 'vue';

const Form = {
  setup() {
    const isLive = ref(false);
    onMounted(() => (isLive.value = true));
    return { name: ref('Ada'), isLive };
  },
  template: `<form method="post" action="/save" :data-live="isLive" :data-model="name">
    <debounced-input clearable hint="In full">
      <label for="name">Name</label>
      <input id="name" name="name" v-model="name">
    </debounced-input>
    <search-anchor label="City"><input name="city" value="Lima"></search-anchor>
    <async-button><button>Save</button></async-button>
    <button id="guest" type="button" @click="name = 'guest'">Guest</button>
  </form>`,
};

export function createApp() {
  const app = createSSRApp(Form);
  app.config.compilerOptions.isCustomElement = (tag) => /^(async-|debounced-|search-)/.test(tag);
  return app;
}
