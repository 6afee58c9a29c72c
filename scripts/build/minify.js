/** Terser makes a smaller bundle than Vite's own minifier. */
export const terserOptions = {
  ecma: 2022,
  compress: { passes: 3, unsafe_arrows: true },
  format: { comments: false },
};
