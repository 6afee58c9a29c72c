// Which form in a server's page is which form of ours.
import { AttributeLoans } from '../../../../controllers/native-control/attribute-loans.js';
import { isTokenName } from '../../../../interop/csrf.js';
import { isVersionName } from '../../../../interop/server-markup.js';
import { fieldsOf, groupBy, isHidden, isPassword, nameOf } from '../../fields.js';
import { holderOf, pageUrlOf } from '../../../../dom/form-page.js';
import { baseOf, resolve } from '../../../../controllers/pages/parse.js';

interface FormTraits {
  form: HTMLFormElement;
  id: string;
  method: string;
  /** Its method and path. */
  target: string;
  /** Those of its visible fields, with no numbers of rows. */
  names: Set<string>;
  /** What sets the forms in a list's rows apart. */
  hidden: string;
  hasPassword: boolean;
}

export function actionOf(form: HTMLFormElement, url: URL): URL {
  const action = form.getAttribute('action');
  return action ? resolve(action, baseOf(form.ownerDocument, url)) : url;
}

/** An upload that sends its files by itself takes its input's name, which the server's markup still has. */
const namesTakenByUploads = (form: HTMLFormElement) =>
  [...form.querySelectorAll('async-upload [type=file][name=""]')].flatMap(
    (input) => new AttributeLoans(input).own('name') || [],
  );

function traitsOf(form: HTMLFormElement, url: URL): FormTraits {
  const fields = fieldsOf(form);
  const visible = fields.filter((field) => !isHidden(field));
  const hidden = fields.filter(
    (it) => isHidden(it) && !isTokenName(it.name) && !isVersionName(it.name),
  );
  const names = [...visible.map(nameOf), ...namesTakenByUploads(form)];
  const method = form.getAttribute('method')?.toLowerCase() || 'get';
  return {
    form,
    method,
    id: form.getAttribute('id') ?? '',
    target: `${method} ${actionOf(form, url).pathname}`,
    names: new Set(names.map((name) => name.replace(/\d+/g, '0'))),
    hidden: JSON.stringify(hidden.map(({ name, value }) => [name, value])),
    hasPassword: visible.some(isPassword),
  };
}

const namesOf = ({ names }: FormTraits) => [...names].sort().join();

/** A server may add a field, such as Django's Clear for a file. A script may have added one here. */
function isAlike(ours: FormTraits, theirs: FormTraits): boolean {
  const shared = [...ours.names].filter((name) => theirs.names.has(name)).length;
  const mayLack = ours.target === theirs.target && shared === theirs.names.size;
  const isSameKind = ours.hasPassword === theirs.hasPassword && ours.method === theirs.method;
  const isMost = shared * 2 > Math.max(ours.names.size, theirs.names.size);
  return isSameKind && ((shared === ours.names.size && isMost) || (mayLack && shared > 0));
}

/** Pairs the forms of this page with those of `page`. For the `record`'s, which was sent, it looks further. */
export function pairForms(
  record: { form: HTMLFormElement; pageUrl: URL } | undefined,
  page: Document,
  url: URL,
): Map<HTMLFormElement, HTMLFormElement> {
  const sent = record?.form;
  // The page's forms are no peers of one that has gone: the same record's next form would take its place.
  const shown = sent?.isConnected === false ? [] : document.forms;
  const forms = new Set([...shown, ...(sent ? [sent] : [])]);
  // A dialog's form and those of the page behind it are never in one response.
  const holder = sent ? holderOf(sent) : null;
  const peers = [...forms].filter((form) => holderOf(form) === holder);
  const ours = new Set(
    peers.map((form) => traitsOf(form, form === sent ? record!.pageUrl : pageUrlOf(form))),
  );
  const theirs = new Set([...page.querySelectorAll('form')].map((form) => traitsOf(form, url)));
  const pairs = new Map<HTMLFormElement, HTMLFormElement>();
  function pair(own: FormTraits, other: FormTraits) {
    pairs.set(own.form, other.form);
    ours.delete(own);
    theirs.delete(other);
  }
  function pairBy(keyOf: (traits: FormTraits) => string, mustBeOnly = false) {
    const candidates = groupBy([...theirs], keyOf);
    for (const [key, group] of groupBy([...ours], keyOf)) {
      const others = (key && candidates.get(key)) || [];
      if (mustBeOnly && group.length * others.length !== 1) continue;
      group.slice(0, others.length).forEach((own, i) => pair(own, others[i]));
    }
  }
  const byTarget = groupBy([...ours], ({ target }) => target);
  pairBy(({ id }) => id);
  pairBy((it) => `${it.target} ${namesOf(it)} ${it.hidden}`);
  // With no field to show, only its target sets a form apart from those of other rows.
  const isDistinct = (it: FormTraits) => it.names.size > 0 || byTarget.get(it.target)?.length === 1;
  pairBy((it) => (isDistinct(it) ? `${it.target} ${namesOf(it)}` : ''), true);
  const own = [...ours].find(({ form }) => form === sent);
  const [match, ...rivals] = own ? [...theirs].filter((other) => isAlike(own, other)) : [];
  if (match && !rivals.length) pair(own!, match);
  return pairs;
}
