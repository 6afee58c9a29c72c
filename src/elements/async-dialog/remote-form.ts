import { isNetworkFailure, responseOf } from '../../actions/retry.js';
import { reasonOf, SendError } from '../../actions/send-error.js';
import { ReconnectController } from '../../controllers/async-state/reconnect.js';
import { SpinnerController } from '../../controllers/async-state/spinner.js';
import type { ElementHost } from '../../controllers/host/host.js';
import { insteadOfDefault } from '../../dom/events.js';
import type { MessageKey } from '../../messages/english.js';
import { PAGE_URL } from '../../dom/form-page.js';
import { pageCode } from './late-code.js';
import { leadsToThisPage } from './openers.js';

export interface LoadFailure {
  error: unknown;
  reason: MessageKey;
  signInUrl?: string;
}

export interface RemoteFormSettings {
  onShown(): void;
  onFailure(error: unknown): void;
  /** A link to the page behind was pressed. */
  onCancel(): void;
}

const SLOT = 'attune-page';

function failureOf(error: unknown): LoadFailure {
  const reason = reasonOf(error);
  return {
    error,
    reason: reason === 'failed' || reason === 'invalid' ? 'loadFailed' : reason,
    signInUrl: reason === 'signedOut' ? responseOf(error)?.url : undefined,
  };
}

/** Labels go by ids, so the page behind does without those that the form has too. Gives a way to return them. */
function borrowIds(content: Element, root: Document | ShadowRoot): () => void {
  const lenders = [...content.querySelectorAll('[id]')].flatMap(({ id }) => {
    const element = root.getElementById(id);
    element?.removeAttribute('id');
    return element ? { element, id } : [];
  });
  return () => lenders.forEach(({ element, id }) => element.setAttribute('id', id));
}

/** Fetches another page, and keeps its `<async-form>` in the host. */
export class RemoteForm {
  /** That page's heading. */
  title = '';
  failure?: LoadFailure;
  readonly spinner: SpinnerController;
  readonly #host: ElementHost;
  readonly #settings: RemoteFormSettings;
  #url?: URL;
  #request?: AbortController;
  #returnIds?: () => void;

  constructor(host: ElementHost, settings: RemoteFormSettings) {
    this.#host = host;
    this.#settings = settings;
    this.spinner = new SpinnerController(host, { spinnerDelay: 200, spinnerMin: 0 });
    new ReconnectController(host, () => isNetworkFailure(this.failure?.error) && this.retry());
  }

  get isLoading(): boolean {
    return !!this.#request;
  }

  async load(url: URL): Promise<void> {
    this.clear();
    const request = new AbortController();
    this.#url = url;
    this.#setRequest(request);
    try {
      const { fetchDialogPage, takeForm } = await pageCode.load();
      const page = await fetchDialogPage(url, request.signal);
      request.signal.throwIfAborted();
      const { form, title } = takeForm(page, url.hash.slice(1));
      if (!form) throw new SendError('failed', `${page.url} has no <async-form>`, undefined);
      this.title = title;
      this.#setRequest(undefined);
      this.#show(form, page.url);
    } catch (error) {
      if (request.signal.aborted) return;
      // Our code is out of reach, as after a deploy, so the browser opens the page.
      if (!pageCode.module && navigator.onLine && url.origin === location.origin)
        return location.assign(url);
      this.failure = failureOf(error);
      this.#setRequest(undefined);
      this.#settings.onFailure(error);
    }
  }

  retry(): void {
    void this.load(this.#url!);
  }

  /** The dialog has closed. What it shows stays while it moves out. */
  stop(): void {
    this.#request?.abort();
    this.#setRequest(undefined);
    this.#returnIds?.();
    this.#returnIds = undefined;
  }

  clear(): void {
    this.stop();
    this.title = '';
    this.failure = undefined;
    this.#host.querySelector(`:scope > [slot=${SLOT}]`)?.remove();
  }

  #show(form: Element, url: URL): void {
    const content = Object.assign(document.createElement('div'), { slot: SLOT });
    content.setAttribute(PAGE_URL, url.href);
    content.append(document.importNode(form, true));
    const onClick = (click: MouseEvent) =>
      leadsToThisPage(click) && insteadOfDefault(click, this.#settings.onCancel);
    content.addEventListener('click', onClick, true);
    this.#returnIds = borrowIds(content, this.#host.getRootNode() as Document);
    this.#host.append(content);
    this.#settings.onShown();
  }

  #setRequest(request: AbortController | undefined): void {
    this.#request = request;
    this.spinner.sync(!!request);
    this.#host.requestUpdate();
  }
}
