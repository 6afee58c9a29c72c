import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Localizer } from '../../controllers/host/localizer.js';
import type { Skin } from '../../skins/registry.js';
import { renderIcon, renderSpinner } from '../base/icons.js';
import { formatSize } from './sizes.js';
import type { Upload } from './upload-queue.js';
import { failureOf } from './words.js';

export interface RowsView {
  skin: Skin;
  localizer: Localizer;
  lang: string;
  disabled: boolean;
  previewOf(file: File): Node | undefined;
  /** How much of a file has gone out with its form, while that is being sent. */
  sentOf(file: File): number | undefined;
  onRemove(upload: Upload): void;
  onCancel(upload: Upload): void;
  onRetry(upload: Upload): void;
}

export interface UploadView extends RowsView {
  label: unknown;
  input: unknown;
  isSkinned: boolean;
  isMultiple: boolean;
  uploads: readonly Upload[];
  refusals: string[];
  below: unknown;
  onLabelClick(click: Event): void;
}

function statusOf(
  upload: Upload,
  progress: number | undefined,
  { localizer, lang }: RowsView,
): string {
  const { size } = upload.file;
  if (upload.state === 'failed') return failureOf(upload, localizer);
  if (upload.state === 'cancelled') return localizer.get('aborted');
  const whole = formatSize(size, lang);
  return progress === undefined ? whole : `${formatSize(size * progress, lang, size)} / ${whole}`;
}

/** A skin shows the bar or the ring. */
const renderProgress = (skin: Skin, name: string, progress?: number) => html`
  <span
    part="progress"
    role="progressbar"
    aria-label=${name}
    aria-valuenow=${progress === undefined ? nothing : Math.floor(progress * 100)}
  >
    <span part="rail"
      ><span part="fill" .style=${`inline-size: ${(progress ?? 0) * 100}%`}></span
    ></span>
    ${renderSpinner(skin, progress)}
  </span>
`;

function renderRow(upload: Upload, progress: number | undefined, view: RowsView): TemplateResult {
  const { skin, localizer, disabled } = view;
  const { file, state } = upload;
  const isSending = state === 'waiting' || state === 'uploading' || progress !== undefined;
  const mayRetry = state === 'failed' || state === 'cancelled';
  const retry = html`<button
    part="retry"
    type="button"
    aria-label="${localizer.get('retry')}: ${file.name}"
    ?disabled=${disabled}
    @click=${() => view.onRetry(upload)}
  >
    ${localizer.get('retry')}
  </button>`;
  return html`
    <li part="file ${isSending ? 'uploading' : state}">
      <span part="preview" aria-hidden="true"
        >${view.previewOf(file) ?? renderIcon(skin, 'file')}</span
      >
      <span part="text">
        <span part="name"><bdi>${file.name}</bdi></span>
        <span part="status"><bdi>${statusOf(upload, progress, view)}</bdi></span>
      </span>
      ${isSending ? renderProgress(skin, file.name, state === 'waiting' ? 0 : progress) : nothing}
      ${state === 'done' ? html`<span part="verdict" role="img" aria-label=${localizer.get('success')}>${renderIcon(skin, 'success')}</span>` : nothing}
      ${mayRetry ? retry : nothing}
      <button
        part="control-button ${isSending ? 'cancel' : 'remove'}"
        type="button"
        aria-label=${isSending ? `${localizer.get('cancel')}: ${file.name}` : localizer.get('removeItem', { query: file.name })}
        ?disabled=${disabled}
        @click=${() => (isSending ? view.onCancel(upload) : view.onRemove(upload))}
      >
        ${renderIcon(skin, 'remove')}
      </button>
    </li>
  `;
}

/** Only a row that has changed is rendered again: there may be hundreds, and progress comes often. */
function renderRows(view: UploadView): unknown {
  const { uploads, skin, localizer, lang, disabled } = view;
  const words = localizer.get('removeItem');
  const row = (upload: Upload) => {
    const progress = upload.progress ?? view.sentOf(upload.file);
    const facts = [
      upload.state,
      progress,
      view.previewOf(upload.file),
      skin,
      words,
      lang,
      disabled,
    ];
    return guard(facts, () => renderRow(upload, progress, view));
  };
  return uploads.length
    ? html`<ul part="list" role="list">
        ${repeat(uploads, (it) => it, row)}
      </ul>`
    : nothing;
}

export const renderUpload = (view: UploadView): TemplateResult => html`
  <div part="container" class=${view.isSkinned ? 'skinned' : nothing}>
    ${view.label ? html`<span part="label" aria-disabled=${view.disabled || nothing} @click=${view.onLabelClick}>${view.label}</span>` : nothing}
    <div part="group">
      <div part="area">
        ${view.input}
        <span part="choose" aria-hidden="true" aria-disabled=${view.disabled || nothing}
          >${view.localizer.get(view.isMultiple ? 'chooseFiles' : 'chooseFile')}</span
        >
        <span part="drop-hint" aria-hidden="true" aria-disabled=${view.disabled || nothing}
          >${view.localizer.get('dropHere')}</span
        >
      </div>
      ${renderRows(view)}
    </div>
    ${view.refusals.map((line) => html`<div part="supporting"><span part="error refusal">${line}</span></div>`)}
    ${view.below}
  </div>
`;
