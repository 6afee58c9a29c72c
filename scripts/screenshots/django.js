// Makes docs/django.png, after a build: a form as Django renders it, plain and with `enhance` in three skins.
import { execFileSync } from 'node:child_process';
import { launchFullChromium, serve } from '../../test/support/chromium.js';
import { findPython } from '../test/servers.js';

const RENDER = `
import django
from django import forms
from django.conf import settings

settings.configure()
django.setup()

class EventForm(forms.Form):
    title = forms.CharField(help_text="As it will be printed.")
    contact = forms.EmailField()
    room = forms.ChoiceField(choices=[(1, "Reading room"), (2, "Garden")])
    audience = forms.ChoiceField(choices=[(1, "Adults"), (2, "Children")], widget=forms.RadioSelect)
    free = forms.BooleanField(label="Free entry", required=False)

print(EventForm({"title": "Poetry night", "contact": "desk@library", "room": 1, "audience": 1, "free": True}))
`;

const STYLE = `
  body { display: grid; grid: auto / repeat(4, 1fr); gap: 20px; margin: 0; padding: 20px; background: #eceef1 }
  section { padding: 16px 20px 24px; border-radius: 12px; background: white }
  h2 { margin: 0 0 20px; font: 600 14px Inter, system-ui; color: #555 }
  /* Few systems have Segoe UI or San Francisco. */
  [platform='fluent'], [platform='cupertino'] { --attune-font: Inter, system-ui }
`;

const fields = execFileSync(findPython(), ['-c', RENDER], { encoding: 'utf8' });
const formIn = (name) =>
  `<form method="post">${fields.replaceAll('id_', `${name}_`)}<input type="submit" value="Save"></form>`;
const skinned = ['Material', 'Cupertino', 'Fluent'].map(
  (name) => `<section platform="${name.toLowerCase()}">
    <h2>${name}</h2><async-form enhance swap>${formIn(name)}</async-form>
  </section>`,
);

const server = await serve('.', {
  '/index.html': `<!doctype html><html lang="en"><style>${STYLE}</style>
    <script src="/dist/attune.js"></script>
    <section><h2>Plain</h2>${formIn('Plain')}</section>${skinned.join('')}`,
});
const browser = await launchFullChromium();
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 800, deviceScaleFactor: 1.25 });
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.goto(server.url, { waitUntil: 'networkidle0' });
  await page.evaluate(() => document.activeElement.blur());
  await (await page.$('body')).screenshot({ path: 'docs/django.png' });
  console.log('Wrote docs/django.png');
} finally {
  await browser.close();
  server.close();
}
