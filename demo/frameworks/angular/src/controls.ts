import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule, Validators } from '@angular/forms';
import {
  checkUsername,
  cities,
  examplePreferences,
  languages,
  preferences,
  saveProfile,
  topics,
  uploadFile,
  type City,
} from '../../api';

/** The city is bound with `ngModel`, and the username with a reactive control. */
@Component({
  imports: [FormsModule, ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './controls.html',
})
export class Controls {
  protected readonly cities = cities;
  protected readonly checkUsername = checkUsername;
  protected readonly city = signal('');
  protected readonly username = new FormControl('', {
    nonNullable: true,
    validators: Validators.required,
  });
  protected readonly motto = new FormControl('');
  protected readonly languages = languages;
  protected readonly topics = topics;
  protected readonly picked = { ...preferences };
  protected readonly valuesOf = Object.values;
  protected readonly uploadFile = uploadFile;
  protected readonly isAttaching = signal(false);
  protected readonly ids = signal<string[]>([]);
  protected readonly country = signal('');
  protected readonly address = signal('');
  protected readonly locked = signal(false);
  protected readonly receipt = signal('');

  protected readonly save = async () => {
    this.receipt.set(await saveProfile({ city: this.city(), username: this.username.value }));
  };

  protected choose(city: unknown) {
    this.country.set((city as City).subtitle);
  }

  protected fillIn() {
    Object.assign(this.picked, examplePreferences);
    this.city.set('Osaka');
    this.username.setValue('guest');
    this.motto.setValue('Onward');
  }

  protected lock(locked: boolean) {
    this.locked.set(locked);
    for (const control of [this.username, this.motto]) {
      if (locked) control.disable();
      else control.enable();
    }
  }
}
