import { eventually } from '../support/eventually.js';
import { describeJourney } from './journey.js';
import { startDjango } from './support/django.js';
import { useSite } from './support/site.js';

const site = useSite(startDjango);

describeJourney(site, {
  async open(attributes) {
    await site.server.seed('Ada');
    const page = await site.visit('/accounts/login/');
    await site.fill('#id_username', 'admin');
    await site.fill('#id_password', 'open sesame\n');
    await eventually(() => page.url().includes('login'), false);
    await site.visit('/authors/add/', attributes, await site.context.cookies());
    await site.fill('#id_name', 'Grace');
    return site.page;
  },
  field: '#id_email',
  rejected: 'ada@example.com',
  message: 'Author with this Email already exists.',
  editPath: '/authors/2/',
  stored: async () =>
    (await site.server.sql('select email from library_author order by id')).flat(),
});
