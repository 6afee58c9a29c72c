// Laravel answers a refusal with a redirect back to the form, or with 422 if it is asked for JSON.
import { describe } from 'node:test';
import { describeRejections, describeStack } from './stacks.js';
import { startLaravel } from './support/php.js';
import { useSite } from './support/site.js';

const site = useSite(startLaravel);
const stackAt = (list) => ({
  list,
  create: `${list}/create`,
  edit: `${list}/1/edit`,
  taken: 'The title has already been taken.',
  stale: { status: 419, message: 'Page Expired' },
});

describe('with an alert above the form', () => describeStack(site, stackAt('/notes')));
describe("with Breeze's errors, which have only Tailwind's classes", () =>
  describeRejections(site, stackAt('/breeze/notes')));
