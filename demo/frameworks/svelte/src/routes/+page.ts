import type { ProjectLink } from '../../../projects';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ fetch }) => ({
  projects: (await (await fetch('/api/projects')).json()) as ProjectLink[],
});
