<script setup lang="ts">
import axios from 'axios';
import { onMounted, ref } from 'vue';
import type { ProjectLink } from '../../projects';

const projects = ref<ProjectLink[]>([]);

onMounted(async () => (projects.value = (await axios.get('/api/projects')).data));
</script>

<template>
  <ul>
    <li v-for="{ id, name } in projects" :key="id">
      <RouterLink :to="`/projects/${id}`">{{ name }}</RouterLink>
    </li>
  </ul>
</template>
