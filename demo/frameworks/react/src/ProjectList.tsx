import ky from 'ky';
import { useEffect, useState } from 'react';
import { Link } from 'react-router';
import type { ProjectLink } from '../../projects';

export function ProjectList() {
  const [projects, setProjects] = useState<ProjectLink[]>([]);

  useEffect(() => void ky('/api/projects').json<ProjectLink[]>().then(setProjects), []);

  return (
    <ul>
      {projects.map(({ id, name }) => (
        <li key={id}>
          <Link to={`/projects/${id}`}>{name}</Link>
        </li>
      ))}
    </ul>
  );
}
