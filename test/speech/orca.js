// A desktop of its own, in which the real Orca listens to a real Chromium.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { aptInstall, CHROMIUM_FLAGS, findBrowser, onPath } from '../../scripts/test/browsers.js';
import { eventually } from '../support/eventually.js';

const PACKAGES = 'orca xvfb dbus-x11 at-spi2-core xdotool openbox';
const PROGRAMS = ['orca', 'Xvfb', 'dbus-daemon', 'xdotool', 'openbox'];
/** Orca has its own clock. It has had its say once it has been silent for so long. */
const SILENCE_MS = 900;

/** Its log is what tells of its speech, so that has to be written at once. A synthesizer would wait for a sound card. */
const SETTINGS = `import orca.debug, orca.settings, orca.speech
orca.speech.init = lambda: None
orca.debug.debugFile.reconfigure(line_buffering=True)
orca.settings.enableKeyEcho = False
orca.settings.sayAllOnLoad = False
orca.settings.pageSummaryOnLoad = False
`;

/** One that has ended by itself must not keep the others running: a second Orca would not start. */
function stop({ pid }) {
  try {
    process.kill(-pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

export async function startOrca() {
  if (!PROGRAMS.every(onPath)) aptInstall(PACKAGES.split(' '));
  const missing = PROGRAMS.filter((it) => !onPath(it));
  if (missing.length) throw new Error(`${missing} not found. On Debian, install: ${PACKAGES}`);
  const home = mkdtempSync(`${tmpdir()}/attune-orca-`);
  const log = `${home}/orca.log`;
  const env = { PATH: process.env.PATH, HOME: home, XDG_RUNTIME_DIR: home, LANG: 'C.UTF-8' };
  const children = [];
  function start(command, ...args) {
    children.push(
      spawn(command, args, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] }),
    );
    return children.at(-1);
  }
  const firstLineOf = async (child) => `${await once(child.stdout, 'data')}`.trim();
  mkdirSync(`${home}/.local/share/orca`, { recursive: true });
  writeFileSync(`${home}/.local/share/orca/orca-customizations.py`, SETTINGS);
  env.DISPLAY = `:${await firstLineOf(start('Xvfb', '-displayfd', '1', '-screen', '0', '1280x1024x24'))}`;
  env.ACCESSIBILITY_ENABLED = '1';
  env.DBUS_SESSION_BUS_ADDRESS = await firstLineOf(
    start('dbus-daemon', '--session', '--nofork', '--print-address'),
  );
  start('openbox');
  start('/usr/libexec/at-spi-bus-launcher', '--launch-immediately');
  start('orca', '--debug-file', log);

  const everything = () =>
    [
      ...(existsSync(log) ? readFileSync(log, 'utf8') : '').matchAll(
        /SPEECH OUTPUT: '(.*?)' ?(?:\{|None|voice=|$)/gm,
      ),
    ]
      .map(([, text]) => text.replace(/[\u2068\u2069]/g, '').trim())
      .filter(Boolean);
  await eventually(() => everything().length > 0);
  const browser = await puppeteer.launch({
    env,
    headless: false,
    // Its notice would take the focus.
    ignoreDefaultArgs: ['--enable-automation'],
    defaultViewport: null,
    executablePath: findBrowser('chromium'),
    args: [...CHROMIUM_FLAGS, '--force-renderer-accessibility', '--kiosk', '--test-type'],
  });
  const [page] = await browser.pages();
  page.on('dialog', (question) => question.accept());
  let heard = 0;
  // A new window's first Tab would only move into the page.
  execFileSync('xdotool', ['mousemove', '900', '700', 'click', '1'], { env });

  /** What it has said since the last call, once it has fallen silent. */
  async function listen(silence = SILENCE_MS) {
    for (let count = -1; count < (count = everything().length);) await sleep(silence);
    const said = everything().slice(heard);
    heard += said.length;
    if (process.env.SPEECH_LOG) console.log(said);
    return said.join(' | ');
  }

  return {
    page,
    listen,
    /** Real keys, through the desktop: Orca takes some for itself. A text in quotes is typed. */
    press(...keys) {
      if (process.env.SPEECH_LOG) console.log('>', ...keys);
      for (const key of keys) {
        const args = key.startsWith('"') ? ['type', key.slice(1, -1)] : ['key', key];
        execFileSync('xdotool', [args[0], '--delay', '120', args[1]], { env });
      }
      return listen();
    },
    async close() {
      await browser.close();
      for (const child of children.toReversed()) stop(child);
      rmSync(home, { recursive: true, force: true });
    },
  };
}
