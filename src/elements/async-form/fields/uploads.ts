import { AttributeLoans } from '../../../controllers/native-control/attribute-loans.js';

/** An upload that sends its files by itself takes its input's name, which the server's markup still has. */
export const namesTakenByUploads = (form: HTMLFormElement): string[] =>
  [...form.querySelectorAll('async-upload [type=file][name=""]')].flatMap(
    (input) => new AttributeLoans(input).own('name') || [],
  );
