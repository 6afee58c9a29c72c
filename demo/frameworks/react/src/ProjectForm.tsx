import type { AsyncForm, FormAction } from 'attune-elements';
import ky from 'ky';
import { useEffect, useRef, useState, type InputEvent } from 'react';
import { Link, useBlocker, useParams } from 'react-router';
import { blankFields, newTask, nextId, teams, toFields, type Project } from '../../projects';
import { ProjectSchema, type ProjectValues } from './schema';

const save: FormAction<ProjectValues, string> = ({ record, values, signal }) =>
  ky.put(`/api/projects/${record}`, { json: values, signal, retry: 0 });

export function ProjectForm() {
  const id = useParams().id!;
  const form = useRef<AsyncForm>(null);
  const [project, setProject] = useState(blankFields);
  const [loadedId, setLoadedId] = useState('');
  const blocker = useBlocker(({ nextLocation }) => !nextLocation.pathname.startsWith('/projects'));

  useEffect(() => {
    let isCurrent = true;
    async function load() {
      // This project's last save may still be under way.
      await form.current?.flush();
      const data = await ky(`/api/projects/${id}`).json<Project>();
      if (!isCurrent) return;
      setProject(toFields(data));
      setLoadedId(id);
      form.current?.markSaved();
    }
    void load();
    return () => {
      isCurrent = false;
      setLoadedId('');
    };
  }, [id]);

  useEffect(() => {
    if (blocker.state !== 'blocked') return;
    void form.current!.flush().then((isSaved) => {
      if (isSaved || confirm('Leave without saving?')) blocker.proceed();
      else blocker.reset();
    });
  }, [blocker]);

  const change = (changed: Partial<typeof project>) => setProject({ ...project, ...changed });
  const bind = (name: 'name' | 'owner' | 'budget' | 'deposit') => ({
    name,
    value: project[name],
    onInput: (event: InputEvent<{ value: string }>) =>
      change({ [name]: event.currentTarget.value }),
  });
  const { tasks } = project;

  return (
    <>
      <async-form ref={form} autosave record={id} schema={ProjectSchema} action={save}>
        <form inert={loadedId !== id}>
          <debounced-input label="Name" {...bind('name')} />
          <search-select label="Team" items={teams} {...bind('owner')} />
          <debounced-input label="Budget" type="number" step="0.01" {...bind('budget')} />
          <debounced-input label="Deposit" type="number" step="0.01" {...bind('deposit')} />
          <async-switch
            name="urgent"
            label="Urgent"
            checked={project.urgent}
            onInput={(event) => change({ urgent: event.currentTarget.checked })}
          />
          {tasks.map(({ key, title }, i) => (
            <div key={key} className="task">
              <debounced-input
                name={`tasks[${i}].title`}
                label="Task"
                value={title}
                onInput={(event) =>
                  change({ tasks: tasks.with(i, { key, title: event.currentTarget.value }) })
                }
              />
              <button type="button" onClick={() => change({ tasks: tasks.toSpliced(i, 1) })}>
                Remove
              </button>
            </div>
          ))}
          <p>
            <button id="add" type="button" onClick={() => change({ tasks: [...tasks, newTask()] })}>
              Add a task
            </button>
          </p>
        </form>
      </async-form>
      <nav>
        <Link to={`/projects/${nextId(id)}`}>Next project</Link>
      </nav>
    </>
  );
}
