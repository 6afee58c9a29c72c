// What makes a select as wide as a native one, where its width is left to its content.
import { html, type TemplateResult } from 'lit';
import { titleOfOption } from '../../controllers/native-control/option-item.js';

/** The longest by letters need not be the widest. */
const CANDIDATES = 3;

const longest = new WeakMap<readonly HTMLOptionElement[], string[]>();

function longestTitlesOf(options: readonly HTMLOptionElement[]): string[] {
  if (!longest.has(options)) {
    const top: string[] = [];
    for (const title of options.map(titleOfOption)) {
      if (title.length <= (top[CANDIDATES - 1]?.length ?? 0)) continue;
      top.push(title);
      top.sort((a, b) => b.length - a.length).splice(CANDIDATES);
    }
    longest.set(options, top);
  }
  return longest.get(options)!;
}

export interface SizerView {
  options: readonly HTMLOptionElement[];
  /** What else the field may show. */
  texts: string[];
  /** Whether its items are not known, so that it takes a text field's width. */
  isOpenEnded: boolean;
  mayClear: boolean;
}

export const renderSizer = ({ options, texts, isOpenEnded, mayClear }: SizerView): TemplateResult =>
  html`<div
    class="sizer${isOpenEnded ? ' open-ended' : ''}${mayClear ? ' clearable' : ''}"
    aria-hidden="true"
    data-texts=${[...longestTitlesOf(options), ...texts].join('\n')}
  ></div>`;
