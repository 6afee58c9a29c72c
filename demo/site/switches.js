// The page-wide switches. Each is nothing more than an attribute or a style on <html>.
import '../../src/locales/ar.js';
import '../../src/locales/de.js';
import '../../src/locales/ja.js';
import { recall, remember } from './memory.js';

const root = document.documentElement;

const attribute = (name) => ({
  get: () => root.getAttribute(name) ?? '',
  set: (value) => (value ? root.setAttribute(name, value) : root.removeAttribute(name)),
});

const style = (name) => ({
  get: () => root.style.getPropertyValue(name),
  set: (value) => root.style.setProperty(name, value),
});

export const switches = {
  skin: {
    label: 'Skin',
    choices: {
      '': 'Device',
      material: 'Material',
      cupertino: 'Cupertino',
      fluent: 'Fluent',
      poster: 'Poster',
    },
    ...attribute('platform'),
  },
  scheme: {
    label: 'Scheme',
    choices: { '': 'System', light: 'Light', dark: 'Dark' },
    ...style('color-scheme'),
  },
  accent: {
    label: 'Accent',
    choices: { '': 'None', '#c72a61': 'Rose', '#f5b400': 'Amber', '#0a7a62': 'Teal' },
    ...style('--attune-accent'),
  },
  direction: {
    label: 'Direction',
    choices: { ltr: 'Left to right', rtl: 'Right to left' },
    ...attribute('dir'),
  },
  language: {
    label: 'Built-in words',
    choices: { en: 'English', de: 'Deutsch', ja: '日本語', ar: 'العربية' },
    ...attribute('lang'),
  },
};

for (const [name, { set, choices }] of Object.entries(switches)) {
  const restore = () => Object.hasOwn(choices, recall(name)) && set(recall(name));
  switches[name].set = (value) => set(remember(name, value));
  restore();
  // Frames and other tabs follow.
  addEventListener('storage', restore);
}

/** Renders `host` again whenever a switch changes. */
export function followSwitches(host) {
  const observer = new MutationObserver(() => host.requestUpdate());
  host.addController({
    hostConnected: () => observer.observe(root, { attributes: true }),
    hostDisconnected: () => observer.disconnect(),
  });
}
