<script lang="ts">
  let { data } = $props();
</script>

<ul>
  {#each data.projects as { id, name } (id)}
    <li><a href="/projects/{id}">{name}</a></li>
  {/each}
</ul>
