/** The bits in words of `width`, which is at most 32. */
export function pack(genome: readonly number[], width: number): number[] {
  const words: number[] = [];
  for (let start = 0; start < genome.length; start += width) {
    const end = Math.min(start + width, genome.length);
    let word = 0;
    for (let i = start; i < end; i++) word = (word << 1) | genome[i];
    words.push(word);
  }
  return words;
}

/** The number of ones in a 32-bit word. */
export function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
