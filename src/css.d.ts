declare module '*.css?sheets' {
  /** The text of each sheet that the file imports, and last its own. */
  const sheets: string[];
  export default sheets;
}
