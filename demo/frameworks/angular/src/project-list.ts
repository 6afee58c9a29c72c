import { httpResource } from '@angular/common/http';
import { Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { ProjectLink } from '../../projects';

@Component({
  imports: [RouterLink],
  template: `
    <ul>
      @for (project of projects.value(); track project.id) {
        <li>
          <a [routerLink]="['/projects', project.id]">{{ project.name }}</a>
        </li>
      }
    </ul>
  `,
})
export class ProjectList {
  protected readonly projects = httpResource<ProjectLink[]>(() => '/api/projects');
}
