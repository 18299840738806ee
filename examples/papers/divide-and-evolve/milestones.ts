import {
  cutAndSpliceCrossover,
  insertionMutation,
  listDeleteMutation,
  mixedMutation,
  repeatedMutation,
} from 'allele';
import type { Mutation, Random, Representation } from 'allele';
import type { Task } from './ground';

/** The default's stations: one atom each, of any predicate that actions change. */
export type Milestones = readonly number[];

function groupBy(
  atoms: readonly number[],
  keysOf: (atom: number) => string[],
): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const atom of atoms) {
    for (const key of keysOf(atom))
      groups
        .set(key, groups.get(key) ?? [])
        .get(key)
        ?.push(atom);
  }
  return groups;
}

/** Moves the milestones about one object elsewhere, and keeps their order. */
function moveObject({ atoms }: Task, list: Milestones, random: Random): Milestones {
  const object = atoms[random.pick(list)][1];
  const moved = list.filter((atom) => atoms[atom][1] === object);
  const rest = list.filter((atom) => atoms[atom][1] !== object);
  const places = moved.map(() => random.int(rest.length + 1)).sort((a, b) => a - b);
  moved.forEach((atom, i) => rest.splice(places[i] + i, 0, atom));
  return rest;
}

/** Lists of milestones. `pool` holds the atoms that actions can add and that bear on the goal. */
export function milestones(task: Task, pool: readonly number[]): Representation<Milestones> {
  const { atoms, goal } = task;
  const patterns = (atom: number): string[] =>
    atoms[atom].map((_, i, words) => words.with(i, i ? '' : words[0]).join(' ')).slice(1);
  const alike = groupBy(pool, patterns);
  const kinds = [...groupBy(pool, (atom) => [atoms[atom][0]]).values()];
  const draw = (random: Random): number => random.pick(random.pick(kinds));
  const vary = (atom: number, random: Random): number =>
    atoms[atom].length > 1 ? random.pick(alike.get(random.pick(patterns(atom))) ?? [atom]) : atom;
  const insert: Mutation<Milestones> = (list, { random }) =>
    list.toSpliced(
      random.int(list.length + 1),
      0,
      random.chance(0.2) ? random.pick(goal) : draw(random),
    );
  const atOne =
    (edit: (list: Milestones, at: number, random: Random) => Milestones): Mutation<Milestones> =>
    (list, context) =>
      list.length
        ? edit(list, context.random.int(list.length), context.random)
        : insert(list, context);
  const step = mixedMutation<Milestones>([
    insert,
    listDeleteMutation(),
    atOne((list, at, random) => list.with(at, vary(list[at], random))),
    atOne((list, _, random) => moveObject(task, list, random)),
    insertionMutation(),
  ]);
  return {
    create: ({ random }) => random.shuffle(goal),
    validate: (value) =>
      Array.isArray(value) && value.every((atom) => atoms[atom]) ? undefined : 'a list of atoms',
    crossover: cutAndSpliceCrossover(),
    mutation: repeatedMutation(step, { count: ({ random }) => random.between(1, 3) }),
  };
}
