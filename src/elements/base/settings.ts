import type { PropertyDeclaration, ReactiveElement } from 'lit';
import { writeAttribute } from '../../dom/attributes.js';
import { warn } from '../../dom/warn.js';

/** Gives the value that a text stands for, or `undefined` if it makes no sense. */
type Parser = (text: string) => unknown;

export interface SettingOptions extends PropertyDeclaration {
  /** Makes it forgiving: nonsense gives the default, with one warning. */
  parse?: Parser;
  /** Writes the attribute at once, not at the next render, since the browser itself reads it. */
  reflectNow?: boolean;
  /** Lets `isSet()` tell the default from a page that asks for that same value. */
  tracked?: boolean;
  /** The default, for a setting that has no field to give one. */
  initial?: unknown;
}

/** Milliseconds, or `forever`. */
export function duration(text: string): number | undefined {
  if (text === 'forever') return Infinity;
  return text && +text >= 0 ? +text : undefined;
}

export const count: Parser = (text) => (/^\d+$/.test(text) ? +text : undefined);

export const oneOf =
  (...choices: string[]): Parser =>
  (text) =>
    choices.find((choice) => choice === text.toLowerCase());

export function selector(text: string): string | undefined {
  try {
    if (text) document.createDocumentFragment().querySelector(text);
    return text;
  } catch {
    return undefined;
  }
}

/** React gives `true` for an attribute with no value. */
export const regions: Parser = (text) =>
  text === 'true' ? '' : text === 'false' ? null : selector(text);

function parseOrWarn(host: Element, attribute: string, given: unknown, parse: Parser, or: unknown) {
  if (given == null || given === or) return or;
  const value = parse(String(given).trim());
  const fallback = or === undefined || or === '' ? 'none' : or;
  if (value === undefined)
    warn(host, `${attribute}="${String(given)}" is not valid; using ${fallback}`);
  return value ?? or;
}

function reflectTo(host: Element, attribute: string, given: unknown, isFlag: boolean) {
  if (isFlag) return host.toggleAttribute(attribute, !!given);
  writeAttribute(host, attribute, given == null ? null : `${given}`);
  return `${given ?? ''}`;
}

const CHANGED = Symbol();

/** It holds only the settings that it has been given. */
type Host = ReactiveElement & { [CHANGED]?: Map<string, unknown> };

/** Whether the page has given a value to a setting that is `tracked`. */
export const isSet = (host: ReactiveElement, name: string): boolean =>
  !!(host as Host)[CHANGED]?.has(name);

/**
 * Lit's `@property()`, for a field whose initial value is its default. Most settings are never
 * set, so the default is kept once for the class, and costs an element nothing to take on.
 */
export function setting({ parse, reflectNow, tracked, ...options }: SettingOptions = {}) {
  return (prototype: ReactiveElement, name: string): void => {
    const attribute =
      typeof options.attribute === 'string' ? options.attribute : name.toLowerCase();
    let knowsDefault = 'initial' in options;
    let { initial } = options;
    const initialised = new WeakSet<Host>();

    function get(this: Host) {
      const changed = this[CHANGED];
      return changed?.has(name) ? changed.get(name) : initial;
    }

    function set(this: Host, given: unknown) {
      if (!knowsDefault) initial = given;
      knowsDefault = true;
      const isFromPage = tracked && initialised.has(this);
      if (tracked) initialised.add(this);
      if (given === initial && !isFromPage && !this[CHANGED]?.has(name)) return;
      const old = get.call(this);
      let value = given;
      if (parse) value = parseOrWarn(this, attribute, given, parse, initial);
      if (reflectNow) value = reflectTo(this, attribute, given, options.type === Boolean);
      this[CHANGED] ??= new Map();
      if (tracked && given == null) this[CHANGED].delete(name);
      else this[CHANGED].set(name, value);
      this.requestUpdate(name, old);
    }

    const elementClass = prototype.constructor as typeof ReactiveElement;
    elementClass.createProperty(name, { ...options, noAccessor: true });
    Object.defineProperty(prototype, name, { get, set, configurable: true, enumerable: true });
  };
}

/** A value that was set before the upgrade hides the accessor. Lit mends that for its own. */
export function takeEarlyProperty<Element extends HTMLElement>(
  host: Element,
  name: keyof Element,
): void {
  if (!Object.hasOwn(host, name)) return;
  const value = host[name];
  delete host[name];
  host[name] = value;
}
