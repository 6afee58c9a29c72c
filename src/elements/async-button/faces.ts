import { html, nothing } from 'lit';
import type { ActionState } from '../../actions/async-action.js';
import type { Skin } from '../../skins/registry.js';
import { renderIcon, renderSpinner } from '../base/icons.js';
import type { Face } from './face.js';

const SLOTS = ['loading', 'abort', 'success', 'error', 'aborted'] as const;

export interface FaceView {
  /** The slots that have content. */
  filled: ReadonlySet<string>;
  skin: Skin;
  face: Face;
  leaving?: Face;
  /** Stands beside the spinner. */
  loadingLabel: string;
  progress?: number;
  /** The word for aborting, when the button may offer it. */
  cancel?: string;
  /** Whether there is room for an icon only. */
  compact: boolean;
}

export const reservesRoom = ({ filled, cancel, loadingLabel }: FaceView): boolean =>
  !!cancel || !!loadingLabel || SLOTS.some((name) => filled.has(name));

/**
 * What covers the label in each state. Faces with text are always laid out, though hidden, so that
 * the button is wide enough from the start.
 */
export function renderFaces(view: FaceView): unknown {
  const { filled, skin, face, leaving, progress, cancel, loadingLabel, compact } = view;
  if (face === 'ready' && !leaving && !reservesRoom(view)) return nothing;
  const spinner = () => renderSpinner(skin, progress);
  const words: Partial<Record<Face, string>> = { loading: loadingLabel, abort: cancel };
  return SLOTS.map((name) => {
    const phase = name === face ? ' shown' : name === leaving ? ' leaving' : '';
    const wrap = (content: unknown, fills: boolean) =>
      html`<span part="face${phase}" class=${fills ? 'fills' : nothing} aria-hidden="true"
        >${content}</span
      >`;
    if (filled.has(name)) return wrap(html`<slot name=${name}></slot>`, false);
    if (words[name] && !compact) {
      return wrap([phase ? spinner() : html`<svg></svg>`, words[name]], false);
    }
    if (!phase) return nothing;
    if (name === 'loading') return wrap(spinner(), true);
    if (name === 'abort') return wrap([spinner(), renderIcon(skin, 'remove')], true);
    return wrap(renderIcon(skin, name === 'aborted' ? 'stop' : name), true);
  });
}

/** What lies beside the button: its progress for screen readers, and the strut of a morph. */
export function renderCompanions(
  state: ActionState,
  word: string,
  progress: number | undefined,
  morphSize: string | undefined,
): unknown {
  const bar = html`<progress class="spoken" value=${progress!} aria-label=${word}></progress>`;
  return html`
    ${state === 'loading' && progress !== undefined ? bar : nothing}
    ${morphSize ? html`<span class="strut" .style=${morphSize}></span>` : nothing}
  `;
}
