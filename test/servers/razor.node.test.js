// Razor Pages answers a refusal with 200. As in its scaffold, jQuery Validation runs on the form too.
import { describeStack } from './stacks.js';
import { startRazor } from './support/razor.js';
import { useSite } from './support/site.js';

describeStack(useSite(startRazor), {
  list: '/Notes',
  create: '/Notes/Create',
  edit: '/Notes/Edit?id=1',
  taken: 'This title is taken.',
  stale: { status: 400 },
});
