import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const ENGINES = {
  chromium: {
    setting: 'CHROME_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    places: [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ],
    packages: ['chromium', 'chromium-headless-shell'],
  },
  firefox: {
    setting: 'FIREFOX_PATH',
    commands: ['firefox', 'firefox-esr'],
    places: [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
    ],
    packages: ['firefox-esr'],
  },
  webkit: {
    setting: 'WEBKIT_DRIVER_PATH',
    commands: ['WebKitWebDriver'],
    needs: ['xvfb-run', 'xauth'],
    packages: ['webkit2gtk-driver', 'xvfb', 'xauth'],
  },
};

export const ENGINE_NAMES = Object.keys(ENGINES);
const isRoot = process.getuid?.() === 0;

export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Each window would render these pop-ups of the address bar, at more cost than most tests.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  ...(isRoot ? ['--no-sandbox'] : []),
];

/** For tests alone: pages share a process, which need not start and compile the bundle for each. */
export const ONE_PROCESS_FLAGS = [
  '--process-per-site',
  '--disable-site-isolation-trials',
  '--renderer-process-limit=1',
];

export const onPath = (command) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);

/** The path of an engine's program, or `undefined`. */
export function findBrowser(name) {
  const { setting, commands, places = [], needs = [] } = ENGINES[name];
  const chosen = process.env[setting];
  if (chosen && !existsSync(chosen))
    throw new Error(`${setting} is ${chosen}, which does not exist`);
  if (!needs.every(onPath)) return undefined;
  return chosen || commands.map(onPath).find(Boolean) || places.find(existsSync);
}

/** For tests that need no window: where there is one, the headless shell opens a page in two thirds of the time. */
export const findHeadlessChromium = () =>
  (!process.env.CHROME_PATH && onPath('chromium-headless-shell')) || findBrowser('chromium');

/** Installs Debian packages when that needs no password. Tells whether it tried. */
export function aptInstall(packages) {
  if (!isRoot || !existsSync('/etc/debian_version')) return false;
  console.log(`Installing with apt: ${packages.join(' ')}`);
  const options = {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  };
  try {
    execFileSync('apt-get', ['update'], options);
    execFileSync('apt-get', ['install', '-y', '--no-install-recommends', ...packages], options);
  } catch (error) {
    console.log(`apt failed: ${error.message}`);
  }
  return true;
}

/** Finds or installs the engines. Returns those that are still missing, each with advice. */
export function ensureBrowsers(names) {
  const missing = () => names.filter((name) => !findBrowser(name));
  const packages = missing().flatMap((name) => ENGINES[name].packages);
  if (packages.length) aptInstall([...packages, 'fonts-roboto-unhinted', 'fonts-inter']);
  return missing().map((name) => ({
    name,
    advice: `put ${ENGINES[name].commands[0]} on PATH, or set ${ENGINES[name].setting}`,
  }));
}
