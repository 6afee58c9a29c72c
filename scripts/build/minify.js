/** A second pass, after Vite's minifier: that one shortens private names best, and Terser the rest. */
export const terserOptions = {
  ecma: 2022,
  compress: { passes: 3, unsafe_arrows: true },
  format: { comments: false },
};

export const NOTICE =
  '/*! Attune (MIT). Includes Lit (BSD-3-Clause, Google LLC) and Floating UI (MIT). */';
