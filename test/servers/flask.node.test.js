// Flask-WTF answers a refusal with 200, and marks no field.
import { describeStack } from './stacks.js';
import { startFlask } from './support/flask.js';
import { useSite } from './support/site.js';

describeStack(useSite(startFlask), {
  list: '/notes',
  create: '/notes/new',
  edit: '/notes/1/edit',
  taken: 'This title is taken.',
  // `hidden_tag()` renders no errors, so the form comes back with no sign of one.
  stale: { status: 200 },
});
