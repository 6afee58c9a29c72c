// The apps in test/servers/laravel and test/servers/symfony, on PHP's own server.
import { cpSync, mkdirSync } from 'node:fs';
import { byPhp, createNotes } from './notes.js';
import { workshop } from './process.js';

/** `folders` are those that the app writes to, and does not make. */
async function startPhp(name, folders = []) {
  const { folder, run, serve, close } = workshop();
  cpSync(`test/servers/${name}`, folder, { recursive: true });
  for (const path of folders) mkdirSync(`${folder}/${path}`, { recursive: true });
  const notes = await createNotes(run, byPhp);
  const port = await serve((port) => ['php', '-S', `127.0.0.1:${port}`, '-t', 'public']);
  return { port, close, ...notes };
}

export const startLaravel = () =>
  startPhp('laravel', ['bootstrap/cache', 'storage/sessions', 'storage/views']);
export const startSymfony = () => startPhp('symfony');
