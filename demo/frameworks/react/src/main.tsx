import 'attune-elements';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, Link, Outlet } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import '../../style.css';
import { Controls } from './Controls';
import { ProjectForm } from './ProjectForm';
import { ProjectList } from './ProjectList';

const App = () => (
  <>
    <nav>
      <Link to="/">Projects</Link>
      <Link to="/controls">Controls</Link>
    </nav>
    <Outlet />
  </>
);

const router = createBrowserRouter([
  {
    Component: App,
    children: [
      { path: '/', Component: ProjectList },
      { path: '/projects/:id', Component: ProjectForm },
      { path: '/controls', Component: Controls },
    ],
  },
]);

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
