import 'attune-elements';
import { createApp } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import '../../style.css';
import App from './App.vue';
import Controls from './Controls.vue';
import ProjectForm from './ProjectForm.vue';
import ProjectList from './ProjectList.vue';

const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: ProjectList },
    { path: '/projects/:id', component: ProjectForm, props: true },
    { path: '/controls', component: Controls },
  ],
});

createApp(App).use(router).mount('#app');
