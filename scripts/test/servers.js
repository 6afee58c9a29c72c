// The real servers that the tests in test/servers run against.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { aptInstall, onPath } from './browsers.js';

const DJANGO_FOLDER = resolve('.cache/django');
const HAS_DJANGO = 'import django, PIL; assert django.VERSION >= (5, 2)';
const FLASK_FOLDER = resolve('.cache/flask');
const HAS_FLASK = 'import flask_wtf, wtforms; assert int(wtforms.__version__[0]) >= 3';
const DOTNET_FOLDER = resolve('.cache/dotnet');
export const DOTNET_ROOT = `${DOTNET_FOLDER}/lib/dotnet`;
const GEMS = ['rails', 'sqlite3', 'puma', 'jbuilder', 'devise'];
const SYMFONY_PARTS = 'framework-bundle twig-bundle form validator security-csrf translation'.split(
  ' ',
);

const succeeds = (command, ...args) => spawnSync(command, args, { stdio: 'ignore' }).status === 0;

/** The path of a Python that has Django, or `undefined`. */
export const findPython = () =>
  [process.env.DJANGO_PYTHON, `${DJANGO_FOLDER}/bin/python`, 'python3'].find(
    (python) => python && succeeds(python, '-c', HAS_DJANGO),
  );

/** The path of a Python that has Flask-WTF, or `undefined`. */
export const findFlaskPython = () =>
  [`${FLASK_FOLDER}/bin/python`, 'python3'].find((python) => succeeds(python, '-c', HAS_FLASK));

function condaInstall(name, folder, ...packages) {
  if (!onPath('micromamba')) return;
  console.log(`Installing ${name} with micromamba`);
  const args = ['create', '-y', '-q', '-p', folder, '-c', 'conda-forge', ...packages];
  spawnSync('micromamba', args, { stdio: ['ignore', 'ignore', 'inherit'] });
}

/** The apps have no Composer. They load Debian's libraries from PHP's include path. */
function phpServer(packages, libraries) {
  const all = ['php-cli', 'php-sqlite3', 'php-mbstring', 'php-xml', ...packages];
  const loads = libraries.map((library) => `require '${library}/autoload.php';`).join('');
  return {
    isThere: () => succeeds('php', '-r', `${loads} new PDO('sqlite::memory:');`),
    install: () => aptInstall(all),
    advice: `install Debian's ${all.join(', ')}`,
  };
}

const SERVERS = {
  django: {
    isThere: findPython,
    install: () => condaInstall('Django', DJANGO_FOLDER, 'django=6', 'pillow'),
    advice:
      'put micromamba on PATH, or set DJANGO_PYTHON to a Python with Django 5.2 or later and Pillow',
  },
  rails: {
    isThere: () => succeeds('ruby', '-e', GEMS.map((gem) => `gem '${gem}'`).join(';')),
    install: () =>
      aptInstall(['ruby-rails', 'ruby-sqlite3', 'puma', 'ruby-jbuilder', 'ruby-devise', 'bundler']),
    advice: `install Ruby and the gems ${GEMS.join(', ')}, with Rails 6.1`,
  },
  flask: {
    isThere: findFlaskPython,
    install: () => condaInstall('Flask', FLASK_FOLDER, 'flask=3', 'flask-wtf=1'),
    advice: 'put micromamba on PATH, or install Flask-WTF and WTForms 3 for python3',
  },
  laravel: phpServer(['php-laravel-framework'], ['Illuminate']),
  symfony: phpServer(
    ['php-intl', ...SYMFONY_PARTS.map((part) => `php-symfony-${part}`)],
    [
      'Bundle/FrameworkBundle',
      'Bundle/TwigBundle',
      'Component/Form',
      'Component/Validator',
      'Component/Security/Csrf',
      'Component/Translation',
    ].map((part) => `Symfony/${part}`),
  ),
  razor: {
    isThere: () =>
      ['sdk', 'shared/Microsoft.AspNetCore.App'].every((part) =>
        existsSync(`${DOTNET_ROOT}/${part}`),
      ),
    install: () =>
      condaInstall('ASP.NET Core', DOTNET_FOLDER, 'dotnet-sdk=10', 'dotnet-aspnetcore=10'),
    advice: 'put micromamba on PATH',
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
