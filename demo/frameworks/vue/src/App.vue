<template>
  <nav>
    <RouterLink to="/">Projects</RouterLink>
    <RouterLink to="/controls">Controls</RouterLink>
  </nav>
  <RouterView />
</template>
