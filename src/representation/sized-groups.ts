/* `groupLabels` with `sizes`. */
import { checkInteger, refuse } from '../core/check';
import { checkGenomeLength } from '../core/limits';
import type { Random } from '../core/random';
import type { Representation } from '../core/representation';
import { onWholeGenome } from '../genome/excerpt';
import { withStructure } from '../genome/structure';
import { moveMember } from '../local-search/move/sized-group-moves';
import { indices, tabulate, tabulateIntegers } from '../util/arrays';
import { sumOf, type Vector } from '../util/vectors';
import { toBounds, validateGenes } from './ranges';

const caller = 'groupLabels';

/** Each group's number, once for each of its places. */
const placesIn = (sizes: Vector): number[] =>
  sizes.flatMap((size, group) => tabulateIntegers(size, () => group));

/**
 * A child with about half of the groups of `a`. The other members keep their companions of `b` as
 * far as the places allow, whatever the two parents call their groups. Each group is as large as in `a`.
 */
function inherit(groups: number, a: Vector, b: Vector, random: Random): number[] {
  const isKept = tabulate(groups, () => random.chance(0.5));
  const child = a.slice();
  const room = tabulateIntegers(groups, () => 0);
  const parties = tabulate(groups, (): number[] => []);
  a.forEach((group, i) => {
    if (isKept[group]) return;
    room[group]++;
    parties[b[i]].push(i);
  });
  const unplaced: number[] = [];
  const open = new Set(random.shuffle(indices(groups).filter((group) => room[group])));
  for (const party of parties.sort((x, y) => y.length - x.length)) {
    if (!party.length) break;
    // Its own group comes first, in case the groups differ.
    const group = open.has(b[party[0]]) ? b[party[0]] : open.values().next().value;
    if (group !== undefined) open.delete(group);
    for (const i of party) {
      if (group === undefined || !room[group]) unplaced.push(i);
      else room[(child[i] = group)]--;
    }
  }
  const places = random.shuffle(placesIn(room));
  unplaced.forEach((i, k) => (child[i] = places[k]));
  return child;
}

export function sizedGroups(given: Vector, members: number | undefined): Representation<Vector> {
  if (!Array.isArray(given) || !given.length)
    refuse(caller, 'sizes', 'a non-empty array of whole numbers', given);
  const sizes = Array.from(given);
  sizes.forEach((size, group) => checkInteger(caller, `sizes[${group}]`, size));
  const total = sumOf(sizes);
  checkGenomeLength(caller, 'the sum of the sizes', total);
  const length = members ?? total;
  checkInteger(caller, 'length', length);
  if (length > total) refuse(caller, 'length', `at most the sum of the sizes, ${total}`, length);
  const bounds = toBounds(caller, { length, min: 0, max: sizes.length - 1 }, true);
  const places = placesIn(sizes);

  function validate(value: unknown): string | undefined {
    const expected = validateGenes(value, bounds);
    if (expected) return expected;
    const room = sizes.slice();
    const full = (value as Vector).find((group) => !room[group]--);
    if (full === undefined) return undefined;
    return `an array of ${length} labels with at most ${sizes[full]} members in group ${full}`;
  }

  return withStructure(
    { kind: 'groups', length, sizes, genes: length },
    {
      create: ({ random }) => random.shuffle(places).slice(0, length),
      validate,
      crossover: (a, b, { random }) => [
        inherit(sizes.length, a, b, random),
        inherit(sizes.length, b, a, random),
      ],
      mutation: onWholeGenome(moveMember(sizes), validate),
    },
  );
}
