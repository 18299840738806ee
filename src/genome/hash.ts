let bits: DataView | undefined;

function mix(hash: number, word: number): number {
  const mixed = Math.imul(hash ^ word, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) ^ (mixed >>> 13);
}

function absorb(hash: number, value: unknown, depth: number): number {
  if (typeof value === 'number') {
    if (value === (value | 0)) return mix(hash, value);
    bits ??= new DataView(new ArrayBuffer(8));
    bits.setFloat64(0, value);
    return mix(mix(hash, bits.getInt32(0)), bits.getInt32(4));
  }
  if (typeof value === 'object' && value) {
    if (!depth) return hash;
    const parts: unknown[] = Array.isArray(value) ? value : Object.values(value);
    for (let i = 0; i < parts.length; i++) hash = absorb(hash, parts[i], depth - 1);
    return mix(hash, parts.length);
  }
  const text = String(value);
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return mix(hash, text.length);
}

/** A 32-bit hash of a genome's contents, to a fixed depth since items may refer to each other. */
export function hashGenome(genome: unknown): number {
  return absorb(0x2545f491, genome, 4);
}
