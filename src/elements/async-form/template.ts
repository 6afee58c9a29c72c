import { html, nothing, type TemplateResult } from 'lit';
import { reasonOf } from '../../actions/send-error.js';
import type { News } from '../../controllers/announcer/announcer.js';
import type { Localizer } from '../../controllers/host/localizer.js';
import type { MessageKey } from '../../messages/english.js';
import type { Skin } from '../../skins/registry.js';
import { renderIcon } from '../base/icons.js';
import type { FeatureView } from './features.js';
import { titleOf } from './fields.js';
import { failureOf, isSuccess } from '../../actions/interpret.js';
import type { RecordState, Submission } from './record-state.js';

/** What the line below the form says. Each is the key of its message. */
export type Status =
  'saving' | 'stillWaiting' | 'saved' | 'notSaved' | 'unconfirmed' | 'searchFailed';

/** A button, if it has a handler. */
type Handler = (() => void) | false | undefined;

/** A message of our own for above the form, with the link that helps. */
export interface Notice {
  message: MessageKey;
  link?: { part: string; label: MessageKey; url: string };
}

export interface FormView extends Omit<FeatureView, 'status'> {
  skin: Skin;
  localizer: Localizer;
  /** For the box above the form. */
  messages: string[];
  notice?: Notice;
  status?: Status;
  onRetry: Handler;
  onCancel: Handler;
  onSlotChange(): void;
}

/** A filter or a search saves nothing, and nor does what the browser sends elsewhere, as far as we know. */
const isSilent = ({ request: { isQuery, isDiverted, settings } }: Submission) =>
  (isQuery && settings.mode !== 'default') || (isDiverted && settings.mode === 'navigate');

/** The page that is being opened says how it has ended, as after Sign out. */
const awaitsNextPage = (last?: Submission) => !!last?.isLeaving && last.action.state === 'error';

export function statusOf(
  { open, last, isDirty }: RecordState,
  features: FeatureView,
): Status | undefined {
  const running = open.at(-1);
  if (running) return isSilent(running) ? undefined : 'saving';
  if (awaitsNextPage(last)) return 'saving';
  const hasFailed = !!last && !isSuccess(last.result);
  if (hasFailed && last.request.isQuery && isSilent(last)) return 'searchFailed';
  if (!isDirty) return last?.result?.type === 'saved' && last.request.saves ? 'saved' : undefined;
  if (hasFailed) return last.result!.type === 'unconfirmed' ? 'unconfirmed' : 'notSaved';
  return features.status;
}

export const isFailure = (status?: Status): boolean =>
  status === 'notSaved' || status === 'unconfirmed' || status === 'searchFailed';

export function statusNews({ status, invalidField, localizer }: FormView): News {
  const field = status === 'notSaved' && invalidField;
  const cause = field ? ` · ${localizer.get('checkField', { query: titleOf(field) })}` : '';
  const kinds: Record<string, News['kind']> = { saving: 'progress', saved: 'outcome' };
  return {
    text: status ? localizer.get(status) + cause : '',
    kind: isFailure(status) ? 'problem' : kinds[status!],
  };
}

const linkTo = (url?: string): Notice['link'] =>
  url ? { part: 'link', label: 'openPage', url } : undefined;

/** What the status line and the server's own messages leave unsaid. */
export function noticeOf({ last, creation, isDirty, pageUrl }: RecordState): Notice | undefined {
  const { request, result, error, reply, isExplained } = last ?? {};
  if (
    creation?.isCertain &&
    isDirty &&
    request?.settings.autosave &&
    (creation.url || !request.settings.action)
  )
    return { message: 'alreadyCreated', link: linkTo(creation.url) };
  if (awaitsNextPage(last)) return undefined;
  if (!last || isSuccess(result) || isExplained || (request!.isQuery && isSilent(last)))
    return undefined;
  const reason = failureOf(result) ?? reasonOf(error);
  const landing = reply?.response?.redirected ? reply.response.url : undefined;
  if (result?.type === 'invalid') return result.errors.length ? undefined : { message: 'refused' };
  if (reason === 'signedOut')
    return {
      message: reason,
      link: { part: 'sign-in', label: 'signIn', url: landing ?? pageUrl.href },
    };
  if (reason !== 'failed' && reason !== 'invalid' && reason !== 'unconfirmed')
    return { message: reason };
  if (result!.type === 'unconfirmed') return { message: 'mayBeSaved', link: linkTo(landing) };
  return error && request!.isPressed ? { message: 'failed' } : undefined;
}

function renderButton(localizer: Localizer, name: MessageKey, onClick: Handler): unknown {
  if (!onClick) return nothing;
  return html`<button part="action ${name}" type="button" @click=${onClick}>
    ${localizer.get(name)}
  </button>`;
}

function renderErrors({ skin, localizer, messages, notice }: FormView): unknown {
  if (!messages.length) return nothing;
  const link = notice?.link;
  return html`
    <div part="errors">
      ${renderIcon(skin, 'error')}
      <div class="text">
        ${messages.map((message) => html`<p part="error" dir="auto">${message}</p>`)}
      </div>
      ${link ? html`<a part="action ${link.part}" href=${link.url} target="_blank">${localizer.get(link.label)}</a>` : nothing}
      ${renderButton(localizer, 'reload', notice?.message === 'conflict' && (() => location.reload()))}
    </div>
  `;
}

function renderDraftOffer({ skin, localizer, offer }: FormView): unknown {
  if (!offer) return nothing;
  return html`
    <div part="draft" role="group" aria-labelledby="draft">
      ${renderIcon(skin, 'history')}<span id="draft" class="text">${offer.text}</span>
      <span class="actions"
        >${renderButton(localizer, 'restore', offer.restore)}${renderButton(localizer, 'discard', offer.discard)}</span
      >
    </div>
  `;
}

export function renderForm(view: FormView): TemplateResult {
  const { skin, localizer, status, isStatusFloating } = view;
  const icon = isFailure(status) ? 'error' : status === 'saved' && 'success';
  return html`
    ${renderErrors(view)} ${renderDraftOffer(view)}
    <slot @slotchange=${view.onSlotChange}></slot>
    <div id="status-place" class=${status ? 'speaks' : ''}>
      <div part=${status && isStatusFloating ? 'status floating-status' : 'status'}>
        ${icon ? renderIcon(skin, icon) : nothing}
        <span id="status" tabindex="-1">${statusNews(view).text}</span>
        ${renderButton(localizer, 'retry', view.onRetry)}${renderButton(localizer, 'cancel', view.onCancel)}
      </div>
    </div>
  `;
}
