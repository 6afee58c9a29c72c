/** The loader's file for each feature of `<async-form>`, and the attributes for which it is fetched together with the form. */
export const FEATURES = {
  autosave: { path: 'autosave/autosave', attributes: ['autosave'] },
  draft: { path: 'draft/draft', attributes: ['draft'] },
  encoding: { path: 'encoding', attributes: [] },
  enhancer: { path: 'enhance/enhancer', attributes: ['enhance'] },
  leaving: { path: 'leaving/leaving', attributes: ['autosave', 'warn-unsaved', 'draft', 'record'] },
  live: { path: 'live', attributes: ['live'] },
  navigate: { path: 'navigate', attributes: ['swap', 'navigate'] },
  pages: { path: 'html/html', attributes: ['swap', 'navigate'] },
  schema: { path: 'schema/schema', attributes: [] },
  uploads: { path: 'uploads', attributes: [] },
};
