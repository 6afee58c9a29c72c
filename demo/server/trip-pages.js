// The markup of the server-rendered app. Its form is stock markup, as Django writes it.
const TRANSPORTS = ['Train', 'Ferry', 'Coach', 'Plane'];

const escape = (text) => `${text}`.replace(/[&<>"]/g, (it) => `&#${it.charCodeAt(0)};`);

const renderRow = ({ id, city, transport, days, ticket }) => `<tr>
  <th scope="row">${escape(city)}${ticket ? `<small>${escape(ticket)}</small>` : ''}</th>
  <td>${escape(transport)}</td><td>${escape(days)} days</td>
  <td><a href="/app/${id}/" data-attune-dialog="editor" aria-label="Edit ${escape(city)}">Edit</a></td>
</tr>`;

export const listPage = (trips, query, flash) => `
  ${flash ? `<async-toast tone="success">${escape(flash)}</async-toast>` : ''}
  <h1>Trips</h1>
  <async-form enhance live swap="#trips">
    <form><label for="q">Filter</label> <input id="q" name="q" type="search" value="${escape(query)}"></form>
  </async-form>
  <div id="trips">
    <p role="status">${trips.length} ${trips.length === 1 ? 'trip' : 'trips'}</p>
    <table>${trips.map(renderRow).join('')}</table>
  </div>
  <async-dialog id="editor" swap="#trips"></async-dialog>`;

function renderField(name, label, control, errors) {
  const error = errors[name];
  const marks = error ? ` aria-invalid="true" aria-describedby="${name}_error"` : '';
  return `<div><label for="${name}">${label}:</label>
    ${error ? `<ul class="errorlist" id="${name}_error"><li>${escape(error)}</li></ul>` : ''}
    ${control(`id="${name}" name="${name}"${marks}`)}</div>`;
}

export function editPage({ city, transport, days }, errors = {}) {
  const options = TRANSPORTS.map(
    (it) => `<option${it === transport ? ' selected' : ''}>${it}</option>`,
  );
  return `<h1>Edit the trip</h1>
  <async-form enhance swap>
    <form method="post" enctype="multipart/form-data">
      <fieldset>
        ${renderField('city', 'City', (it) => `<input ${it} value="${escape(city)}" required>`, errors)}
        ${renderField('transport', 'Transport', (it) => `<select ${it}>${options.join('')}</select>`, errors)}
        ${renderField('days', 'Days', (it) => `<input ${it} type="number" min="2" value="${escape(days)}" required>`, errors)}
        ${renderField('ticket', 'Ticket', (it) => `<input ${it} type="file">`, errors)}
      </fieldset>
      <input type="submit" value="Save">
    </form>
  </async-form>`;
}
