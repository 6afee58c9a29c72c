// Random forms, laid out as Django, Rails and Bootstrap do.

const TEXTS = { text: 'ab', email: 'a@b', number: '42', url: 'x', password: 'pw', search: 'q' };
const KINDS = [
  ...Object.keys(TEXTS),
  'textarea',
  'select',
  'checkbox',
  'switch',
  'range',
  'radios',
  'boxes',
];
const CHOICES = ['red', 'green', 'blue'];

export const textFor = (type) => TEXTS[type] ?? 'words';

const isGroup = ({ kind }) => kind === 'radios' || kind === 'boxes';

function controlOf({ kind, name, isFilled, flags }, attributes = '') {
  const common = `name="${name}" id="id_${name}" ${flags} ${attributes}`;
  if (kind === 'textarea') return `<textarea ${common}>\n${isFilled ? 'Saved' : ''}</textarea>`;
  if (kind === 'select') {
    const options = CHOICES.map(
      (it) => `<option${isFilled && it === 'red' ? ' selected' : ''}>${it}</option>`,
    );
    return `<select ${common}><option value="">---</option>${options.join('')}</select>`;
  }
  if (kind === 'checkbox' || kind === 'switch')
    return `<input type="checkbox" ${common} ${kind === 'switch' ? 'role="switch"' : ''} ${isFilled ? 'checked' : ''}>`;
  return `<input type="${kind}" ${common} value="${isFilled ? (TEXTS[kind] ?? 10) : ''}">`;
}

function choicesOf({ kind, name, isFilled, flags }, render) {
  const own = kind === 'radios' ? `type="radio" ${flags}` : 'type="checkbox"';
  return CHOICES.map((value, i) => {
    const id = `id_${name}_${i}`;
    return render(
      `<input ${own} name="${name}" value="${value}" id="${id}"${isFilled && !i ? ' checked' : ''}>`,
      id,
      value,
    );
  }).join('\n');
}

function django(row, around = String) {
  function render(field) {
    const { name, label, help, error } = field;
    const notes = [help && `id_${name}_helptext`, error && `id_${name}_error`].filter(Boolean);
    const marks = `${notes.length ? `aria-describedby="${notes.join(' ')}"` : ''} ${error ? 'aria-invalid="true"' : ''}`;
    const choices = () =>
      choicesOf(
        field,
        (input, id, text) => `<div><label for="${id}">${input} ${text}</label></div>`,
      );
    return row({
      isGroup: isGroup(field),
      text: label,
      label: `<label${isGroup(field) ? '' : ` for="id_${name}"`}>${label}:</label>`,
      control: isGroup(field) ? `<div id="id_${name}">${choices()}</div>` : controlOf(field, marks),
      help: (tag) =>
        help ? `<${tag} class="helptext" id="id_${name}_helptext">${help}</${tag}>` : '',
      errors: error ? `<ul class="errorlist" id="id_${name}_error"><li>${error}</li></ul>` : '',
    });
  }
  return (fields) => around(fields.map(render).join('\n'));
}

function railsField(field) {
  const mark = (html) => (field.error ? `<div class="field_with_errors">${html}</div>` : html);
  const control = isGroup(field)
    ? choicesOf(
        field,
        (input, id, text) => mark(input) + mark(`<label for="${id}">${text}</label>`),
      )
    : mark(controlOf(field));
  const none = /box|switch/.test(field.kind)
    ? `<input type="hidden" name="${field.name}" value="0">`
    : '';
  const help = field.help ? `<small class="form-text">${field.help}</small>` : '';
  return `<div class="field">${mark(`<label for="id_${field.name}">${field.label}</label>`)}${none}${control}${help}</div>`;
}

function rails(fields) {
  const items = fields
    .filter(({ error }) => error)
    .map(({ label, error }) => `<li>${label} ${error}</li>`);
  const box = `<div id="error_explanation"><h2>Errors</h2><ul>${items.join('')}</ul></div>`;
  return (items.length ? box : '') + fields.map(railsField).join('\n');
}

function bootstrapField(field) {
  const { name, label, help, error } = field;
  const invalid = error ? 'is-invalid' : '';
  const notes = `${help ? `<div class="form-text">${help}</div>` : ''}<div class="invalid-feedback">${error || 'Unseen'}</div>`;
  const check = (input, id, text) =>
    `<div class="form-check">${input.replace('<input', `<input class="form-check-input ${invalid}"`)}<label for="${id}">${text}</label></div>`;
  if (isGroup(field))
    return `<fieldset><legend>${label}</legend>${choicesOf(field, check)}${notes}</fieldset>`;
  const parts = [
    `<label for="id_${name}">${label}</label>`,
    controlOf(field, `class="form-control ${invalid}"`),
  ];
  if (/checkbox|switch/.test(field.kind)) parts.reverse();
  return `<div class="mb-3">${parts.join('')}${notes}</div>`;
}

export const LAYOUTS = {
  as_div: django(({ isGroup, text, label, help, errors, control }) =>
    isGroup
      ? `<div><fieldset><legend>${text}:</legend>${help('div')}${errors}${control}</fieldset></div>`
      : `<div>${label}${help('div')}${errors}${control}</div>`,
  ),
  as_p: django(
    ({ label, help, errors, control }) => `${errors}<p>${label} ${control} ${help('span')}</p>`,
  ),
  as_table: django(
    ({ label, help, errors, control }) =>
      `<tr><th>${label}</th><td>${errors}${control}<br>${help('span')}</td></tr>`,
    (rows) => `<table>${rows}</table>`,
  ),
  as_ul: django(
    ({ label, help, errors, control }) => `<li>${errors}${label} ${control} ${help('span')}</li>`,
    (rows) => `<ul>${rows}</ul>`,
  ),
  fieldset: (fields) => `<fieldset><legend>Group</legend>${LAYOUTS.as_div(fields)}</fieldset>`,
  rails,
  bootstrap: (fields) => fields.map(bootstrapField).join('\n'),
};

export function randomFields(random, count) {
  return Array.from({ length: count }, (_, i) => {
    const letter = String.fromCharCode(65 + i);
    return {
      kind: random.pick(KINDS),
      name: `field${letter}`,
      label: `Label ${letter}`,
      help: random.below(2) ? `Help ${letter}.` : '',
      error: random.below(3) ? '' : `Error ${letter}.`,
      isFilled: !random.below(2),
      flags: random.pick(['', '', 'required', 'required', 'disabled']),
    };
  });
}
