import { describeJourney } from './journey.js';
import { startRails } from './support/rails.js';
import { useSite } from './support/site.js';

const site = useSite(startRails);

describeJourney(site, {
  open: (attributes) => site.visit('/posts/new', attributes),
  field: '#post_title',
  rejected: 'No',
  message: 'Title is too short (minimum is 3 characters)',
  editPath: '/posts/2/edit',
  stored: async () => (await site.server.sql('select title from posts order by id')).flat(),
});
