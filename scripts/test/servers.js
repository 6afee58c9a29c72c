// The real Django and Rails that the tests in test/servers run against.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { aptInstall, onPath } from './browsers.js';

const DJANGO_FOLDER = resolve('.cache/django');
const HAS_DJANGO = 'import django, PIL; assert django.VERSION >= (5, 2)';
const GEMS = ['rails', 'sqlite3', 'puma', 'jbuilder', 'devise'];

const succeeds = (command, ...args) => spawnSync(command, args, { stdio: 'ignore' }).status === 0;

/** The path of a Python that has Django, or `undefined`. */
export const findPython = () =>
  [process.env.DJANGO_PYTHON, `${DJANGO_FOLDER}/bin/python`, 'python3'].find(
    (python) => python && succeeds(python, '-c', HAS_DJANGO),
  );

function installDjango() {
  if (!onPath('micromamba')) return;
  console.log('Installing Django with micromamba');
  const args = [
    'create',
    '-y',
    '-q',
    '-p',
    DJANGO_FOLDER,
    '-c',
    'conda-forge',
    'django=6',
    'pillow',
  ];
  spawnSync('micromamba', args, { stdio: ['ignore', 'ignore', 'inherit'] });
}

const SERVERS = {
  django: {
    isThere: findPython,
    install: installDjango,
    advice:
      'put micromamba on PATH, or set DJANGO_PYTHON to a Python with Django 5.2 or later and Pillow',
  },
  rails: {
    isThere: () => succeeds('ruby', '-e', GEMS.map((gem) => `gem '${gem}'`).join(';')),
    install: () =>
      aptInstall(['ruby-rails', 'ruby-sqlite3', 'puma', 'ruby-jbuilder', 'ruby-devise', 'bundler']),
    advice: `install Ruby and the gems ${GEMS.join(', ')}, with Rails 6.1`,
  },
};

export const SERVER_NAMES = Object.keys(SERVERS);

/** Finds or installs the servers. Returns those that are still missing, each with advice. */
export function ensureServers(names) {
  return names.flatMap((name) => {
    const { isThere, install, advice } = SERVERS[name];
    if (isThere()) return [];
    install();
    return isThere() ? [] : { name, advice };
  });
}
