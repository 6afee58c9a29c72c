// A project that `startproject` writes, with the app in test/servers/django.
import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { findPython } from '../../../scripts/test/servers.js';
import { workshop } from './process.js';

const QUERY = `import json, sqlite3, sys
with sqlite3.connect('db.sqlite3', timeout=20) as db:
    print(json.dumps([db.execute(sql).fetchall() for sql in sys.argv[1:]][-1]))`;

const TABLES = 'event_guests event_readers event shelf_authors shelf book author'.split(' ');

export async function startDjango() {
  const python = findPython();
  const { folder, run, serve, close } = workshop({ DJANGO_SUPERUSER_PASSWORD: 'open sesame' });
  const manage = (...args) => [python, 'manage.py', ...args, '--settings=test_settings'];
  await run(python, '-m', 'django', 'startproject', 'mysite', '.');
  cpSync('test/servers/django', folder, { recursive: true });
  await run(...manage('migrate', '--run-syncdb'));
  await run(...manage('createsuperuser', '--noinput', '--username=admin', '--email='));
  const port = await serve((port) =>
    manage('runserver', '--noreload', '--insecure', `127.0.0.1:${port}`),
  );
  /** Gives the rows of the last statement. */
  const sql = async (...statements) =>
    JSON.parse(await run(python, '-IS', '-c', QUERY, ...statements));
  const media = `${folder}/media`;
  return {
    port,
    close,
    sql,
    media,
    uploads: () => readdirSync(media),
    /** Collects a folder as `attune/`, with hashed names. Gives where it has been put. */
    async collectStatic(source) {
      const storage = 'django.contrib.staticfiles.storage.ManifestStaticFilesStorage';
      writeFileSync(
        `${folder}/deployed.py`,
        `from test_settings import *
STATIC_ROOT = "collected"
STATICFILES_DIRS = [("attune", ${JSON.stringify(resolve(source))})]
STORAGES = {"staticfiles": {"BACKEND": "${storage}"}}`,
      );
      await run(python, 'manage.py', 'collectstatic', '--noinput', '--settings=deployed');
      return `${folder}/collected`;
    },
    /** Empties the tables, and adds these authors. */
    seed(...names) {
      rmSync(media, { recursive: true, force: true });
      return sql(
        ...TABLES.map((table) => `delete from library_${table}`),
        "delete from sqlite_sequence where name like 'library%'",
        ...names.map(
          (name) =>
            `insert into library_author (name, email, bio, notes) values ('${name}', '${name.toLowerCase()}@example.com', '', '')`,
        ),
      );
    },
  };
}
