/** The build fills this in. */
declare module 'loader-manifest' {
  const manifest: {
    folder: string;
    /** Those that a page may write. */
    tags: string[];
    /** The form's late files, each with the attributes that need it. */
    features: Record<string, string[]>;
    skins: string[];
    locales: string[];
    /** The files that each entry needs, beside its own. `*` is the entry's skin or language. */
    files: Record<string, string[]>;
  };
  export default manifest;
}
