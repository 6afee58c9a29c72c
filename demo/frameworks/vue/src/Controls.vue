<script setup lang="ts">
import { reactive, ref } from 'vue';
import {
  checkUsername,
  cities,
  examplePreferences,
  languages,
  preferences,
  saveProfile,
  topics,
  uploadFile,
} from '../../api';

const profile = reactive({ city: '', username: '' });
const picked = reactive({ ...preferences });
const isAttaching = ref(false);
const ids = ref<string[]>([]);
const motto = ref('');
const country = ref('');
const address = ref('');
const locked = ref(false);
const receipt = ref('');

function fillIn() {
  Object.assign(profile, { city: 'Osaka', username: 'guest' });
  Object.assign(picked, examplePreferences);
  motto.value = 'Onward';
}

async function save() {
  receipt.value = await saveProfile(profile);
}
</script>

<template>
  <form>
    <search-anchor
      v-model="profile.city"
      label="City"
      :items="cities"
      :disabled="locked"
      @item-select="country = $event.detail.item.subtitle"
    />
    <debounced-input
      v-model="profile.username"
      label="Username"
      hint="Three letters or more"
      required
      minlength="3"
      :validator="checkUsername"
      :disabled="locked"
      @debounced-change="address = `/people/${$event.detail.value}`"
    />
    <debounced-input label="Motto" clearable
      ><input id="motto" v-model="motto" :disabled="locked"
    /></debounced-input>
    <label><input v-model="locked" type="checkbox" /> Lock the fields</label>
    <search-select v-model="picked.language" label="Language" :items="languages" />
    <search-select
      label="Topics"
      multiple
      :items="topics"
      :values="picked.topics"
      @change="picked.topics = $event.currentTarget.values"
    />
    <async-switch :checked="picked.notify" @change="picked.notify = $event.currentTarget.checked"
      >Email me</async-switch
    >
    <async-checkbox label="Send me news"
      ><input v-model="picked.news" type="checkbox"
    /></async-checkbox>
    <async-choice v-model="picked.theme" label="Theme" variant="segmented"
      ><option>Light</option>
      <option>Dark</option></async-choice
    >
    <debounced-slider v-model="picked.volume" label="Volume" />
    <async-progress label="Loudness" :value="+picked.volume / 100" />
    <p>
      <async-button type="submit" :action="save">Save</async-button>
      <debounced-button variant="text" @click="fillIn">Fill in an example</debounced-button>
    </p>
    <p id="model">
      City: {{ profile.city }}. Username: {{ profile.username }}. Motto: {{ motto }}.
    </p>
    <p id="picked">{{ Object.values(picked).join('; ') }}</p>
    <p id="events">Country: {{ country }}. Address: {{ address }}.</p>
    <p role="status">{{ receipt }}</p>
  </form>
  <p><button id="attach" @click="isAttaching = true">Attach</button> Files: {{ ids.join(', ') }}</p>
  <async-dialog
    label="Attachments"
    :open="isAttaching"
    @open-change="isAttaching = $event.detail.open"
  >
    <async-fieldset label="Files">
      <async-upload
        label="Photos"
        multiple
        :action="uploadFile"
        @change="ids = $event.currentTarget.ids"
      ></async-upload>
    </async-fieldset>
  </async-dialog>
</template>
