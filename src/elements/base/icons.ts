import { html, nothing, type TemplateResult } from 'lit';
import type { IconName } from '../../skins/definition.js';
import type { Skin } from '../../skins/registry.js';

const RING = 'M12 2a10 10 0 1 1 0 20 10 10 0 1 1 0-20';

/** Strokes on a 24 × 24 grid, for skins that bring none of their own. */
const ICONS: Record<IconName, string> = {
  back: 'M20 12H5m7-7-7 7 7 7',
  clear: 'm6 6 12 12m0-12L6 18',
  conceal: 'M2 12c4-9 16-9 20 0-4 9-16 9-20 0m10-3a3 3 0 1 0 .01 0M4 3l16 18',
  error: 'M12 3a9 9 0 1 0 .01 0M12 7v6m0 2.5v1.5',
  expand: 'm6 9 6 6 6-6',
  file: 'M6 3h8l5 5v13H6zm8 0v5h5',
  history: 'M12 3a9 9 0 1 0 .01 0M12 7v5l3 3',
  remove: 'm7 7 10 10m0-10L7 17',
  reveal: 'M2 12c4-9 16-9 20 0-4 9-16 9-20 0m10-3a3 3 0 1 0 .01 0',
  search: 'M10 4a6 6 0 1 0 .01 0m4.5 10.5L20 20',
  spinner: RING,
  stop: 'M12 3a9 9 0 1 0 .01 0M6 6l12 12',
  success: 'm5 12 5 5 9-10',
};

export const renderIcon = (skin: Skin, name: IconName): TemplateResult => html`
  <svg part="glyph glyph-${name}" viewBox="0 0 24 24" aria-hidden="true">
    <path d=${skin.icons?.[name] ?? ICONS[name]} pathLength="1" />
  </svg>
`;

/** With `progress`, from 0 to 1, it is a ring that fills. */
export function renderSpinner(skin: Skin, progress?: number): TemplateResult {
  const isDeterminate = progress !== undefined;
  return html`
    <svg
      part="spinner ${isDeterminate ? 'determinate' : 'indeterminate'}"
      viewBox="0 0 24 24"
      aria-hidden="true"
    >
      <path part="track" d=${RING} />
      <path
        part="indicator"
        d=${(!isDeterminate && skin.icons?.spinner) || ICONS.spinner}
        pathLength="100"
        stroke-dasharray=${isDeterminate ? `${progress * 100} 100` : nothing}
      />
    </svg>
  `;
}
