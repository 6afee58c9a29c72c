<script setup lang="ts">
import { reactive, ref } from 'vue';
import { checkUsername, cities, saveProfile } from '../../api';

const profile = reactive({ city: '', username: '' });
const motto = ref('');
const country = ref('');
const address = ref('');
const locked = ref(false);
const receipt = ref('');

function fillIn() {
  Object.assign(profile, { city: 'Osaka', username: 'guest' });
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
    <p>
      <async-button type="submit" :action="save">Save</async-button>
      <debounced-button variant="text" @click="fillIn">Fill in an example</debounced-button>
    </p>
    <p id="model">
      City: {{ profile.city }}. Username: {{ profile.username }}. Motto: {{ motto }}.
    </p>
    <p id="events">Country: {{ country }}. Address: {{ address }}.</p>
    <p role="status">{{ receipt }}</p>
  </form>
</template>
