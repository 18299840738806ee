/*
 * Genomes are equal when their contents are: arrays and typed arrays by element, plain records by
 * field. An object inside an array is one of the user's items, and so equals only itself.
 */
type Fields = Readonly<Record<string, unknown>>;

const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && !!value && Object.getPrototypeOf(value) === Object.prototype;

function sameLists(a: unknown, b: unknown): boolean {
  if (!isList(a) || !isList(b) || a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++)
    if (!Object.is(a[i], b[i]) && !sameLists(a[i], b[i])) return false;
  return true;
}

export function sameGenome(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isRecord(a) || !isRecord(b)) return sameLists(a, b);
  const fields = Object.keys(a);
  return (
    fields.length === Object.keys(b).length &&
    fields.every((field) => field in b && sameGenome(a[field], b[field]))
  );
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** A genome's place in a {@link GenomeTable}. */
export interface TableEntry<V> {
  readonly key: unknown;
  readonly hash: number;
  /** Undefined in a new entry. */
  value: V | undefined;
  next: TableEntry<V> | undefined;
}

/** A hash table keyed by the contents of genomes. A hash only narrows the search, so it never confuses two. */
export class GenomeTable<V> {
  private readonly chains = new Map<number, TableEntry<V>>();
  private readonly itemNumbers = new WeakMap<object, number>();
  private itemCount = 0;
  private readonly real = new Float64Array(1);
  private readonly realWords = new Int32Array(this.real.buffer);

  /** Finds the key's entry, or adds one. */
  entry(key: unknown): TableEntry<V> {
    // Thirty bits stay unboxed on every runtime.
    const hash = this.hashGenome(key) & 0x3fffffff;
    const first = this.chains.get(hash);
    for (let entry = first; entry; entry = entry.next) if (sameGenome(entry.key, key)) return entry;
    const entry = { key, hash, value: undefined, next: first };
    this.chains.set(hash, entry);
    return entry;
  }

  remove(entry: TableEntry<V>): void {
    let before = this.chains.get(entry.hash);
    if (before !== entry) {
      while (before && before.next !== entry) before = before.next;
      if (before) before.next = entry.next;
    } else if (entry.next) this.chains.set(entry.hash, entry.next);
    else this.chains.delete(entry.hash);
  }

  private hashGenome(genome: unknown): number {
    if (!isRecord(genome)) return this.hashGene(genome);
    // A sum, so that the order of fields does not matter.
    let hash = 0;
    for (const field in genome)
      hash = (hash + mix(this.hashGene(field), this.hashGenome(genome[field]))) | 0;
    return hash;
  }

  private hashGene(gene: unknown): number {
    if (typeof gene === 'number') return this.hashNumber(gene);
    if (isList(gene)) return this.hashList(gene);
    if (typeof gene === 'object' && gene) {
      if (!this.itemNumbers.has(gene)) this.itemNumbers.set(gene, ++this.itemCount);
      return this.itemNumbers.get(gene) as number;
    }
    const text = String(gene);
    let hash = 1;
    for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
    return hash;
  }

  private hashList(genes: ArrayLike<unknown>): number {
    let hash = genes.length + 0x2545f491;
    for (let i = 0; i < genes.length; i++) {
      const gene = genes[i];
      hash = mix(hash, typeof gene === 'number' ? this.hashNumber(gene) : this.hashGene(gene));
    }
    return hash;
  }

  private hashNumber(gene: number): number {
    if ((gene | 0) === gene || gene !== gene) return gene | 0;
    this.real[0] = gene;
    return mix(mix(1, this.realWords[0]), this.realWords[1]);
  }
}
