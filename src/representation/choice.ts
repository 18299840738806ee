import { checkOptions, refuse, show } from '../core/check';
import { checkGenomeLength } from '../core/limits';
import type { Representation } from '../core/representation';
import { uniformCrossover } from '../crossover/sequence/uniform-crossover';
import type { ExcerptContext } from '../genome/excerpt';
import { otherItem, type ItemSet } from '../genome/item-set';
import { withStructure } from '../genome/structure';
import { declareItems, glimpse } from '../genome/user-items';
import { defaultRate } from '../mutation/numeric/gene-mutation';
import { drawGap } from '../random/positions';
import { pick, tabulate } from '../util/arrays';

/**
 * Options of {@link choice}, for genes that all have the same set.
 *
 * @category Representations
 */
export interface ChoiceOptions<T> {
  /** The number of genes. */
  readonly length: number;
  /** The values that a gene may take. */
  readonly items: readonly T[];
}

export function toItemSet<T>(caller: string, name: string, items: readonly T[]): ItemSet<T> {
  if (!Array.isArray(items) || !items.length) refuse(caller, name, 'a non-empty array', items);
  const places = new Map<T, number>();
  for (const item of items) {
    if (places.has(item)) refuse(caller, name, `free of repeats, such as ${show(item)}`, items);
    places.set(item, places.size);
  }
  return { items: items.slice(), places };
}

export const validateItem = (
  { items, places }: ItemSet<unknown>,
  value: unknown,
): string | undefined => (places.has(value) ? undefined : `one of ${show(items)}`);

/** {@link choice} from sets that are already checked. */
export function choiceFrom<T>(sets: readonly ItemSet<T>[]): Representation<readonly T[]> {
  const { length } = sets;
  const rate = defaultRate(length);
  return withStructure(
    {
      kind: 'choices',
      sets,
      genes: length,
      outline: [length, [...new Set(sets)].map(({ items }) => items.map(glimpse))],
    },
    {
      create: ({ random }) => sets.map(({ items }) => random.pick(items)),
      validate: (value) => {
        const expected = `an array of ${length} choices`;
        if (!Array.isArray(value) || value.length !== length) return expected;
        const i = sets.findIndex(({ places }, gene) => !places.has(value[gene]));
        if (i < 0) return undefined;
        return `${expected} (gene ${i}, ${show(value[i])}, is not ${validateItem(sets[i], value[i])})`;
      },
      crossover: uniformCrossover(),
      mutation: (genome, { random, excerpt }: ExcerptContext) => {
        const own = excerpt?.whole.length === length ? pick(sets, excerpt.positions) : sets;
        const genes = genome.slice();
        for (let i = drawGap(rate, random); i < own.length; i += 1 + drawGap(rate, random)) {
          genes[i] = otherItem(own[i], genes[i], random);
        }
        return genes;
      },
      items: declareItems([...new Set([...new Set(sets)].flatMap(({ items }) => items))]),
    },
  );
}

/**
 * Arrays in which each gene comes from a set of its own. Defaults: {@link uniformCrossover}, and a
 * mutation that changes each gene to another of its set with probability 1 / length, and at most 1
 * / 2.
 *
 * Give one set for each gene, or `{ length, items }` if they all have the same. Items may be of any
 * type, and are compared by identity. They have no order, so operators on numbers do not suit them.
 *
 * @example
 * ```ts
 * import { choice, createRandom } from 'allele';
 *
 * const random = createRandom(1);
 * console.log(choice([['tea', 'coffee'], [0, 1, 2], [true, false]]).create({ random }));
 * console.log(choice({ length: 8, items: ['A', 'C', 'G', 'T'] }).create({ random }));
 * ```
 * @throws If a set is empty or repeats an item.
 * @category Representations
 */
export function choice<const Sets extends readonly (readonly unknown[])[]>(
  sets: Sets,
): Representation<readonly Sets[number][number][]>;
/** Arrays of `length` genes, all from one set. */
export function choice<const T>(options: ChoiceOptions<T>): Representation<readonly T[]>;
export function choice<T>(
  sets: readonly (readonly T[])[] | ChoiceOptions<T>,
): Representation<readonly T[]> {
  if (Array.isArray(sets)) {
    return choiceFrom(tabulate(sets.length, (i) => toItemSet('choice', `set ${i}`, sets[i])));
  }
  checkOptions('choice', sets, ['length', 'items']);
  const { length, items } = sets as ChoiceOptions<T>;
  checkGenomeLength('choice', 'length', length);
  const set = toItemSet('choice', 'items', items);
  return choiceFrom(tabulate(length, () => set));
}
