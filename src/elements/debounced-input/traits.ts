import type { TextControlController } from '../../controllers/native-control/text-control.js';
import type { InputProperties } from './properties.js';

/** What kind of field it is, whether that is said on the element or on a wrapped control. */
export interface Traits {
  type: string;
  multiline: boolean;
  /** What the counter counts up to, if there is one. */
  maxLength?: number;
  /** Whether its text can be wrong, and so can be told to be right. */
  hasRules: boolean;
}

const RULES = ['required', 'minlength', 'pattern', 'min', 'max'];

export function readTraits(host: InputProperties<unknown>, control: TextControlController): Traits {
  const { required, minLength, pattern, min, max, validator } = host;
  const { child } = control;
  const type = child ? (control.childAttribute('type') ?? 'text').toLowerCase() : host.type;
  const hasRange = `${min ?? ''}${max ?? ''}` !== '';
  const hostHasRules = !!(required || minLength || pattern || hasRange || validator);
  const childHasRules = !!child && RULES.some((name) => child.hasAttribute(name));
  const maxLength = child && child.maxLength >= 0 ? child.maxLength : host.maxLength;
  return {
    type,
    multiline: child ? child.localName === 'textarea' : host.multiline,
    maxLength: host.noCounter ? undefined : maxLength,
    hasRules: hostHasRules || childHasRules || type === 'email' || type === 'url',
  };
}
