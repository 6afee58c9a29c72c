import { rawSetting } from '../../../dom/forms.js';
import { addChosenOptions } from '../../../interop/django-widgets.js';
import { FieldValues } from '../fields/values.js';
import { pageUrlOf } from './page-url.js';

/** What a form would send at one moment, and where to. */
export interface FormContent {
  formData: FormData;
  fieldValues: FieldValues;
  endpoint: Endpoint;
  /** That of the form's page, which may be left before the answer comes. */
  pageUrl: string;
}

export interface Endpoint {
  /** As the page wrote it, or else the page's own address. */
  action: string;
  base: string;
}

export const endpointOf = (form: HTMLFormElement, submitter: Element | null): Endpoint => ({
  action: rawSetting(form, submitter, 'action') || pageUrlOf(form).href,
  base: document.baseURI,
});

/** With no `press`, it is read as for an autosave, for which no script has had a `submit` event. */
export function readContent(
  form: HTMLFormElement,
  press?: { submitter: HTMLElement | null },
): FormContent {
  const submitter = press?.submitter ?? null;
  const formData = new FormData(form, submitter);
  if (!press) addChosenOptions(form, formData);
  return {
    formData,
    fieldValues: new FieldValues(form),
    endpoint: endpointOf(form, submitter),
    pageUrl: pageUrlOf(form).href,
  };
}
