import 'attune-elements';
import { provideHttpClient } from '@angular/common/http';
import { Component, provideZonelessChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideRouter,
  RouterLink,
  RouterOutlet,
  withComponentInputBinding,
  type Routes,
} from '@angular/router';
import { Controls } from './controls';
import { ProjectForm, savesFirst } from './project-form';
import { ProjectList } from './project-list';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: `
    <nav>
      <a routerLink="/">Projects</a>
      <a routerLink="/controls">Controls</a>
    </nav>
    <router-outlet />
  `,
})
class App {}

const routes: Routes = [
  { path: '', component: ProjectList },
  { path: 'projects/:id', component: ProjectForm, canDeactivate: [savesFirst] },
  { path: 'controls', component: Controls },
];

void bootstrapApplication(App, {
  providers: [
    provideZonelessChangeDetection(),
    provideHttpClient(),
    provideRouter(routes, withComponentInputBinding()),
  ],
});
