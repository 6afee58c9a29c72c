/** JSON starts with an ASCII character, so its first two bytes tell UTF-16 even with no mark. */
function utf16Kind([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
}

/**
 * Decodes a file as people save them. Bytes that are not Unicode are read in the `declared`
 * charset or, failing that, as Windows-1252, and then `onGuess` is called.
 */
export function decode(bytes: Uint8Array, declared = '', onGuess?: () => void): string {
  try {
    return new TextDecoder(utf16Kind(bytes), { fatal: true }).decode(bytes);
  } catch {
    const isLegacy = declared && !/utf/i.test(declared);
    if (!isLegacy) onGuess?.();
    return new TextDecoder(isLegacy ? declared : 'windows-1252').decode(bytes);
  }
}
