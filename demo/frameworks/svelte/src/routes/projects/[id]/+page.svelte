<script lang="ts">
  import { beforeNavigate, goto } from '$app/navigation';
  import type { AsyncForm, FormAction } from 'attune-elements';
  import { blankFields, newTask, nextId, teams, toFields } from '../../../../../projects';
  import { ProjectSchema, type ProjectValues } from './schema';

  let { params } = $props();
  const id = $derived(params.id);
  let form: AsyncForm;
  let project = $state(blankFields());
  let loadedId = $state('');
  let mayLeave = false;

  const save: FormAction<ProjectValues, string> = ({ record, values, signal }) =>
    fetch(`/api/projects/${record}`, {
      method: 'PUT',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(values),
      signal,
    });

  async function load(wanted: string) {
    loadedId = '';
    // This project's last save may still be under way.
    await form.flush();
    const data = await (await fetch(`/api/projects/${wanted}`)).json();
    if (wanted !== id || loadedId) return;
    project = toFields(data);
    loadedId = wanted;
    form?.markSaved();
  }

  $effect(() => void load(id));

  // SvelteKit cannot wait in a guard, so the navigation is made again.
  beforeNavigate(async ({ to, willUnload, cancel }) => {
    if (mayLeave || willUnload || !to || to.route.id === '/projects/[id]' || !form.dirty) return;
    cancel();
    mayLeave = (await form.flush()) || confirm('Leave without saving?');
    if (mayLeave) await goto(to.url);
  });

  const bind = (name: 'name' | 'owner' | 'budget' | 'deposit') => ({
    name,
    value: project[name],
    oninput: (event: { currentTarget: { value: string } }) => (project[name] = event.currentTarget.value),
  });
</script>

<async-form bind:this={form} autosave record={id} schema={ProjectSchema} action={save}>
  <form inert={loadedId !== id}>
    <debounced-input label="Name" {...bind('name')}></debounced-input>
    <search-select label="Team" items={teams} {...bind('owner')}></search-select>
    <debounced-input label="Budget" type="number" step="0.01" {...bind('budget')}></debounced-input>
    <debounced-input label="Deposit" type="number" step="0.01" {...bind('deposit')}></debounced-input>
    <async-switch
      name="urgent"
      label="Urgent"
      checked={project.urgent}
      oninput={(event) => (project.urgent = event.currentTarget.checked)}
    ></async-switch>
    {#each project.tasks as task, i (task.key)}
      <div class="task">
        <debounced-input
          name="tasks[{i}].title"
          label="Task"
          value={task.title}
          oninput={(event) => (task.title = event.currentTarget.value)}
        ></debounced-input>
        <button type="button" onclick={() => project.tasks.splice(i, 1)}>Remove</button>
      </div>
    {/each}
    <p><button id="add" type="button" onclick={() => project.tasks.push(newTask())}>Add a task</button></p>
  </form>
</async-form>
<nav><a href="/projects/{nextId(id)}">Next project</a></nav>
