const PIECE_LENGTH = 2 ** 16;

/**
 * Replaces all matches, in memory that does not grow with their number. `replace` on a whole file takes
 * some 60 bytes for each. The pattern may match a single character, or a line end that begins with `\r`.
 */
export function replaceInPieces(
  text: string,
  pattern: RegExp,
  replacement: (match: string) => string,
): string {
  if (text.search(pattern) < 0) return text;
  const pieces: string[] = [];
  for (let start = 0, end: number; start < text.length; start = end) {
    end = start + PIECE_LENGTH;
    end += /^\r?\n/.exec(text.slice(end, end + 2))?.[0].length ?? 0;
    pieces.push(text.slice(start, end).replace(pattern, replacement));
  }
  return pieces.join('');
}
