<script>
  import { onMount } from 'svelte';

  let name = $state('Ada');
  let isLive = $state(false);
  onMount(() => (isLive = true));
</script>

<form method="post" action="/save" data-live={isLive} data-model={name}>
  <debounced-input clearable hint="In full">
    <label for="name">Name</label>
    <input id="name" name="name" bind:value={name} />
  </debounced-input>
  <search-anchor label="City"><input name="city" value="Lima" /></search-anchor>
  <async-button><button>Save</button></async-button>
  <button id="guest" type="button" onclick={() => (name = 'guest')}>Guest</button>
</form>
