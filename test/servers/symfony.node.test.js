// Symfony's default form theme shows errors in a list with no class. The status is 200.
import { describeStack } from './stacks.js';
import { startSymfony } from './support/php.js';
import { useSite } from './support/site.js';

describeStack(useSite(startSymfony), {
  list: '/note/',
  create: '/note/new',
  edit: '/note/1/edit',
  taken: 'This value is already used.',
  stale: { status: 200, message: 'The CSRF token is invalid.' },
});
