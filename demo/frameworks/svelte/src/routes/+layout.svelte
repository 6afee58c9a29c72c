<script lang="ts">
  import 'attune-elements';
  import '../../../style.css';

  let { children } = $props();
</script>

<nav>
  <a href="/">Projects</a>
  <a href="/controls">Controls</a>
</nav>
{@render children()}
