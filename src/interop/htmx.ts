/** htmx restores each entry of the history that has this key. */
export const HTMX_STATE = 'htmx';

/** These fire once htmx shows another page. */
export const HTMX_LOADS = ['htmx:pushedIntoHistory', 'htmx:historyRestore'];
