import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { minify } from 'terser';

/** A second pass, after Vite's minifier: that one shortens private names best, and Terser the rest. */
export const terserOptions = {
  ecma: 2022,
  compress: { passes: 3, unsafe_arrows: true },
  format: { comments: false },
};

export const NOTICE =
  '/*! Attune (MIT). Includes Lit (BSD-3-Clause, Google LLC) and Floating UI (MIT). */';

/** Writes a file and its source map. */
export async function writeMinified(path, { code, map }, { module, preamble }) {
  const result = await minify(code, {
    ...terserOptions,
    module,
    format: { ...terserOptions.format, preamble },
    sourceMap: { content: map?.toString(), url: `${basename(path)}.map`, includeSources: true },
  });
  writeFileSync(path, result.code);
  writeFileSync(`${path}.map`, result.map);
}
