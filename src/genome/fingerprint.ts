import { isList, isRecord } from '../util/records';
import { mix } from './hash';

/** Sets the two halves of a fingerprint apart. */
const OTHER_SEED = 0x5bd1e995;
/** Each word comes with its kind, so that no run of one kind reads as another. */
const WHOLE_NUMBER = 1;
const ITEM = 2;
const LIST = 3;
const LETTER = 4;

/**
 * Makes a hash of 53 bits, which is wide enough to stand for a genome: among 50,000, two agree in one case of
 * seven million. It suits genomes of whole numbers and of the given `items`, and is the same in every process.
 */
export function fingerprinter(items: readonly unknown[] = []): (genome: unknown) => number {
  const places = new Map(items.map((item, place) => [item, place]));
  let [low, high] = [0, 0];

  function absorb(kind: number, word: number): void {
    low = mix(mix(low, kind), word);
    high = mix(mix(high, kind), word + OTHER_SEED) + low;
  }

  function visit(value: unknown): void {
    if (typeof value === 'number' && value === (value | 0)) return absorb(WHOLE_NUMBER, value);
    const place = places.get(value);
    if (place !== undefined) absorb(ITEM, place);
    else if (isList(value)) {
      absorb(LIST, value.length);
      for (let i = 0; i < value.length; i++) visit(value[i]);
    } else if (isRecord(value)) for (const field of Object.keys(value).sort()) visit(value[field]);
    else for (const letter of `${String(value)}\n`) absorb(LETTER, letter.charCodeAt(0));
  }

  return (genome) => {
    [low, high] = [1, OTHER_SEED];
    visit(genome);
    return (high >>> 11) * 2 ** 32 + (low >>> 0);
  };
}
