/** Data starts with an ASCII character, as a rule, so two bytes tell UTF-16 with no mark. */
function utf16Kind([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
}

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/**
 * Decodes a file as people save them. Bytes that are not Unicode are read in the `declared`
 * charset. Failing that it guesses, and tells `onGuess` what it did.
 */
export function decode(
  bytes: Uint8Array,
  declared = '',
  onGuess?: (guess: string) => void,
): string {
  const encoding = utf16Kind(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (declared && !/utf/i.test(declared)) return new TextDecoder(declared).decode(bytes);
    // A code page almost never forms valid UTF-8, so any amount of that means stray bytes.
    const text = new TextDecoder(encoding).decode(bytes);
    const isUnicode = encoding || count(text, /[\x80-\ufffc]/g) >= count(text, /\ufffd/g);
    onGuess?.(isUnicode ? 'they show as \ufffd' : 'read as Windows-1252');
    return isUnicode ? text : new TextDecoder('windows-1252').decode(bytes);
  }
}
