import { HttpClient } from '@angular/common/http';
import {
  afterRenderEffect,
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  inject,
  input,
  signal,
  viewChild,
  type ElementRef,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { RouterLink, type CanDeactivateFn } from '@angular/router';
import type { AsyncForm, FormAction } from 'attune-elements';
import { firstValueFrom } from 'rxjs';
import { blankFields, newTask, nextId, teams, toFields, type Project } from '../../projects';
import { ProjectSchema, type ProjectValues } from './schema';

@Component({
  imports: [FormsModule, RouterLink],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './project-form.html',
})
export class ProjectForm {
  readonly id = input.required<string>();
  readonly form = viewChild.required<ElementRef<AsyncForm>>('form');
  protected readonly project = signal(blankFields());
  protected readonly loadedId = signal('');
  protected readonly schema = ProjectSchema;
  protected readonly teams = teams;
  protected readonly newTask = newTask;
  protected readonly nextId = nextId;
  private readonly http = inject(HttpClient);

  protected readonly save: FormAction<ProjectValues, string> = ({ record, values }) =>
    this.http.put(`/api/projects/${record}`, values);

  constructor() {
    afterRenderEffect(() => void this.load(this.id()));
  }

  private async load(id: string) {
    const form = this.form().nativeElement;
    this.loadedId.set('');
    // This project's last save may still be under way.
    await form.flush();
    const data = await firstValueFrom(this.http.get<Project>(`/api/projects/${id}`));
    if (id !== this.id() || this.loadedId()) return;
    this.project.set(toFields(data));
    this.loadedId.set(id);
    form.markSaved();
  }
}

export const savesFirst: CanDeactivateFn<ProjectForm> = async ({ form }, _route, _state, next) =>
  next.url.startsWith('/projects') ||
  (await form().nativeElement.flush()) ||
  confirm('Leave without saving?');
