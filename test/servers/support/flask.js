// The app in test/servers/flask.
import { cpSync } from 'node:fs';
import { findFlaskPython } from '../../../scripts/test/servers.js';
import { byPython, createNotes } from './notes.js';
import { workshop } from './process.js';

export async function startFlask() {
  const python = findFlaskPython();
  const { folder, run, serve, close } = workshop();
  cpSync('test/servers/flask', folder, { recursive: true });
  const notes = await createNotes(run, byPython(python));
  const port = await serve((port) => [
    python,
    '-m',
    'flask',
    'run',
    '--host=127.0.0.1',
    `--port=${port}`,
  ]);
  return { port, close, ...notes };
}
