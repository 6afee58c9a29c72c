import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { elementsOf } from '../manifest/analyze.js';
import { isImperative } from '../tags.js';
import { readChoices } from './attribute-values.js';
import { vsCodeCss, vsCodeHtml, webTypes } from './editor-data.js';
import { templateTypes } from './template-types.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Writes all that is generated from the manifest. It needs the declarations in dist/lib. */
export function writeEditorFiles() {
  const packageJson = readJson('package.json');
  const elements = elementsOf(readJson(packageJson.customElements)).filter(
    ({ tagName }) => !isImperative(tagName),
  );
  const choices = readChoices(packageJson.types);
  const data = {
    'vscode.html-custom-data.json': vsCodeHtml(elements, choices),
    'vscode.css-custom-data.json': vsCodeCss(elements),
    'web-types.json': webTypes(elements, choices, packageJson),
  };
  for (const [name, value] of Object.entries(data)) {
    writeFileSync(`dist/${name}`, JSON.stringify(value));
  }
  mkdirSync('dist/types', { recursive: true });
  for (const [name, text] of Object.entries(templateTypes(elements))) {
    writeFileSync(`dist/types/${name}`, text);
  }
}
