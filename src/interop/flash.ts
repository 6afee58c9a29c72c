// The levels of flash messages in Django, Rails and Bootstrap.

const TONES = {
  danger: /\b(danger|error|alert)\b(?!-)/i,
  success: /\b(success|notice)\b/i,
  neutral: /\b(neutral|info|warning|debug)\b|^$/i,
};

/** Django may give several tags, of which one is the level. */
export const toneOfFlash = (level: string): string | undefined =>
  Object.entries(TONES).find(([, words]) => words.test(level))?.[0];
