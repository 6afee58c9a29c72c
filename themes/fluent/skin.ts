import type { SkinDefinition } from '../../src/skins/definition.js';
import { buttonStyles, inputStyles, searchStyles } from '../shared/styles.js';
import button from './button.css?inline';
import field from './field.css?inline';
import input from './input.css?inline';
import search from './search.css?inline';
import tokens from './tokens.css?inline';

export const buttons = (): SkinDefinition => ({ styles: buttonStyles(tokens, button) });

export const debouncedInput = (): SkinDefinition => ({ styles: inputStyles(tokens, field, input) });

export const searchAnchor = (): SkinDefinition => ({ styles: searchStyles(tokens, field, search) });
