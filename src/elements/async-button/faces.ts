import { html, nothing } from 'lit';
import type { ActionState } from '../../actions/async-action.js';
import type { Face } from '../../controllers/action/face.js';
import type { Words } from '../../controllers/words.js';
import type { Skin } from '../../skins/registry.js';
import { renderIcon, renderSpinner } from '../shared/icons.js';

const SLOTS = ['loading', 'abort', 'success', 'error', 'aborted'] as const;

export interface FaceView {
  /** The slots that have content. */
  filled: ReadonlySet<string>;
  skin: Skin;
  face: Face;
  progress?: number;
  /** The word for aborting, when the button may offer it. */
  cancel?: string;
  /** Whether there is room for an icon only. */
  compact: boolean;
}

export const reservesRoom = (filled: ReadonlySet<string>, cancel?: string): boolean =>
  !!cancel || SLOTS.some((name) => filled.has(name));

/**
 * What covers the label in each state. Faces with text are always laid out, though hidden, so that
 * the button is wide enough from the start.
 */
export function renderFaces({ filled, skin, face, progress, cancel, compact }: FaceView): unknown {
  if (face === 'ready' && !reservesRoom(filled, cancel)) return nothing;
  const spinner = () => renderSpinner(skin, progress);
  return SLOTS.map((name) => {
    const shown = name === face;
    const wrap = (content: unknown, fills: boolean) =>
      html`<span
        part="face"
        class=${fills ? 'fills' : nothing}
        ?data-shown=${shown}
        aria-hidden="true"
        >${content}</span
      >`;
    if (filled.has(name)) return wrap(html`<slot name=${name}></slot>`, false);
    if (name === 'abort' && cancel && !compact) {
      return wrap([shown ? spinner() : html`<svg></svg>`, cancel], false);
    }
    if (!shown) return nothing;
    if (name === 'loading') return wrap(spinner(), true);
    if (name === 'abort') return wrap([spinner(), renderIcon(skin, 'remove')], true);
    return wrap(renderIcon(skin, name === 'aborted' ? 'stop' : name), true);
  });
}

/** What lies beside the button: its state for screen readers, and the strut of a morph. */
export function renderCompanions(
  state: ActionState,
  words: Words,
  progress: number | undefined,
  morphSize: string | undefined,
): unknown {
  const word = state === 'ready' ? '' : words.get(state);
  const bar = html`<progress class="spoken" value=${progress!} aria-label=${word}></progress>`;
  return html`
    <span class="spoken" role="status">${word}</span>
    ${state === 'loading' && progress !== undefined ? bar : nothing}
    ${morphSize ? html`<span class="strut" .style=${morphSize}></span>` : nothing}
  `;
}
