import { html } from 'lit';

/** Enough for our own samples: a string or a colour, then a tag or a variable. */
const TOKENS = /("[^"\n]*"|'[^'\n]*'|#[\da-f]{6}\b)|(<\/?[a-z-]+|--[a-z-]+)/;

// Splitting on two groups gives plain text, a value and a name in turn.
const highlight = (code) =>
  code
    .split(TOKENS)
    .map((text, i) =>
      text && i % 3 ? html`<span class=${i % 3 === 1 ? 'value' : 'name'}>${text}</span>` : text,
    );

/** Code, with a button that copies it. */
export const codeSample = (title, code) => html`
  <div class="code" dir="ltr">
    <pre tabindex="0"><code>${highlight(code)}</code></pre>
    <async-button
      variant="text"
      size="small"
      aria-label="Copy: ${title}"
      .action=${() => navigator.clipboard.writeText(code)}
      >Copy</async-button
    >
  </div>
`;
