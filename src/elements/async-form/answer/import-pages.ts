/** The code that reads and morphs a server's pages. A form that gets none never fetches it. */
export const importPages = () => import('../pages/server-page.js');
