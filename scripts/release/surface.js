// Every public name of the built package in the current folder, as lists under headings.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { elementsOf } from '../manifest/analyze.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const names = (entries) => entries.map(({ name }) => name);
const isOurs = ({ declarations = [] }) =>
  declarations.some((node) => !node.getSourceFile().fileName.includes('node_modules'));

/** What a program may write after a type's name: its members, or the words that it is a choice of. */
function contentsOf(type) {
  const choices = type.isUnion() ? type.types : [];
  const words = choices.filter((choice) => choice.isStringLiteral()).map(({ value }) => value);
  const members = names(type.getProperties().filter(isOurs));
  return [...words, ...members.filter((name) => !/^(#|__@)/.test(name))];
}

function moduleSurface({ exports }) {
  const entries = Object.entries(exports).filter(([, { types }]) => /lib\/[^*]+$/.test(types));
  const paths = entries.map(([, { types }]) => types);
  const program = ts.createProgram(paths, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const surface = {};
  for (const [entry, { types }] of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(types));
    const values = (surface[`values of ${entry}`] = []);
    const typesOnly = (surface[`types of ${entry}`] = []);
    for (const exported of checker.getExportsOfModule(module)) {
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      (symbol.flags & ts.SymbolFlags.Value ? values : typesOnly).push(exported.name);
      if (!(symbol.flags & ts.SymbolFlags.Type)) continue;
      const statics = names([...(symbol.exports?.values() ?? [])]);
      surface[`contents of ${exported.name}`] = [
        ...contentsOf(checker.getDeclaredTypeOfSymbol(symbol)),
        ...statics.filter((name) => name !== 'prototype'),
      ];
    }
  }
  return surface;
}

function elementSurface(element) {
  const kinds = {
    attributes: element.attributes,
    members: element.members,
    events: element.events,
    slots: element.slots,
    parts: element.cssParts,
    states: element.cssStates,
    variables: element.cssProperties,
  };
  return Object.entries(kinds).map(([kind, list]) => [
    `${kind} of ${element.tagName}`,
    names(list),
  ]);
}

export function readSurface() {
  const packageJson = readJson('package.json');
  const elements = elementsOf(readJson(packageJson.customElements));
  const surface = {
    entries: Object.keys(packageJson.exports),
    locales: readdirSync('dist/locales').filter((file) => file.endsWith('.js')),
    tags: elements.map(({ tagName }) => tagName),
    ...moduleSurface(packageJson),
    ...Object.fromEntries(elements.flatMap(elementSurface)),
  };
  return Object.fromEntries(Object.entries(surface).filter(([, list]) => list.length));
}
