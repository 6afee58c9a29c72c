// Markup that each framework's type check has to accept or refuse. A sample is one line.

const SCRIPT = [
  `import { AsyncAction, type FormAction } from 'attune-elements';`,
  `const shared = new AsyncAction<string, number>(() => 1);`,
  `const rename = (item: { name: string }) => item.name;`,
  `const save: FormAction<{ age: number }, string> = ({ values, record }) => values.age.toFixed() + record.trim();`,
].join(' ');

/** React and Svelte spell these alike. */
const BRACES = {
  right: [
    `<async-button controller={shared} successDuration="forever" form="checkout"></async-button>`,
    `<async-button action={({ progress }) => progress(0.5)}></async-button>`,
    `<debounced-input delay="500" max-wait={900} no-trailing noTrailing={false}></debounced-input>`,
    `<search-anchor items={[{ name: 'Lima' }]} renderItem={rename}></search-anchor>`,
    `<search-anchor onopen-change={(e) => e.detail.open && e.currentTarget.close()}></search-anchor>`,
    `<async-form autosave record={7} action={save}></async-form>`,
  ],
  wrong: [
    `<async-form schema={{ age: 'number' }}></async-form>`,
    `<async-button action="save"></async-button>`,
    `<async-button variant="huge"></async-button>`,
    `<debounced-button delay={true}></debounced-button>`,
    `<debounced-input max-wait="soon"></debounced-input>`,
    `<debounced-input ondebounced-change={(e) => e.detail.query}></debounced-input>`,
    `<search-anchor items={3}></search-anchor>`,
  ],
};

export const SAMPLES = {
  react: {
    ...BRACES,
    file: 'Samples.tsx',
    wrap: (markup) => `${SCRIPT} export const samples = <>\n${markup}\n</>;`,
  },
  svelte: {
    ...BRACES,
    file: 'Samples.svelte',
    wrap: (markup) => `<script lang="ts">${SCRIPT}</script>\n${markup}`,
  },
  vue: {
    file: 'Samples.vue',
    wrap: (markup) =>
      `<script setup lang="ts">${SCRIPT}</script><template>\n${markup}\n</template>`,
    right: [
      `<async-button :controller="shared" success-duration="forever" form="checkout" />`,
      `<async-button :action="({ progress }) => progress(0.5)" class="wide" />`,
      `<debounced-input delay="500" :max-wait="900" no-trailing :leading="false" />`,
      `<search-anchor :items="[{ name: 'Lima' }]" :renderItem="rename" />`,
      `<search-anchor @open-change="(e) => e.detail.open && e.currentTarget.close()" />`,
      `<async-form autosave :record="['7']" :action="save" />`,
    ],
    wrong: [
      `<async-form :schema="{ age: 'number' }" />`,
      `<async-button action="save" />`,
      `<async-button variant="huge" />`,
      `<debounced-button :delay="true" />`,
      `<debounced-input max-wait="soon" />`,
      `<debounced-input @debounced-change="(e) => e.detail.query" />`,
      `<search-anchor :items="3" />`,
    ],
  },
};
