<script setup lang="ts">
import type { AsyncForm, FormAction } from 'attune-elements';
import axios from 'axios';
import { onMounted, ref, watch } from 'vue';
import { onBeforeRouteLeave } from 'vue-router';
import { blankFields, newTask, nextId, teams, toFields } from '../../projects';
import { ProjectSchema, type ProjectValues } from './schema';

const props = defineProps<{ id: string }>();
const form = ref<AsyncForm>();
const project = ref(blankFields());
const loadedId = ref('');

const save: FormAction<ProjectValues, string> = ({ record, values, signal }) =>
  axios.put(`/api/projects/${record}`, values, { signal });

async function load(id: string) {
  loadedId.value = '';
  // This project's last save may still be under way.
  await form.value?.flush();
  const { data } = await axios.get(`/api/projects/${id}`);
  if (id !== props.id || loadedId.value) return;
  project.value = toFields(data);
  loadedId.value = id;
  form.value?.markSaved();
}

onMounted(() => watch(() => props.id, load, { immediate: true, flush: 'post' }));
onBeforeRouteLeave(async () => (await form.value!.flush()) || confirm('Leave without saving?'));
</script>

<template>
  <async-form ref="form" autosave :record="id" :schema="ProjectSchema" :action="save">
    <form :inert="loadedId !== id">
      <debounced-input v-model="project.name" name="name" label="Name" />
      <search-select v-model="project.owner" name="owner" label="Team" :items="teams" />
      <debounced-input
        v-model="project.budget"
        name="budget"
        label="Budget"
        type="number"
        step="0.01"
      />
      <debounced-input
        v-model="project.deposit"
        name="deposit"
        label="Deposit"
        type="number"
        step="0.01"
      />
      <async-switch v-model="project.urgent" name="urgent" label="Urgent" />
      <div v-for="(task, i) in project.tasks" :key="task.key" class="task">
        <debounced-input v-model="task.title" :name="`tasks[${i}].title`" label="Task" />
        <button type="button" @click="project.tasks.splice(i, 1)">Remove</button>
      </div>
      <p>
        <button id="add" type="button" @click="project.tasks.push(newTask())">Add a task</button>
      </p>
    </form>
  </async-form>
  <nav><RouterLink :to="`/projects/${nextId(id)}`">Next project</RouterLink></nav>
</template>
