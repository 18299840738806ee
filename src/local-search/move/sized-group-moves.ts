/* Moves on groups of given sizes. A genome holds the group of each member. */
import type { Mutation } from '../../core/operators';
import { unequalSwapMutation } from '../../mutation/permutation/unequal-swap-mutation';
import { sumOf, type Vector } from '../../util/vectors';
import { swapped } from '../neighbourhood/pairs';
import { drawWhere, named, replaced, type MoveContext, type SmallMove } from './small-move';

type Move = Mutation<Vector, MoveContext<Vector>>;

function membersOf(labels: Vector, group: number): number[] {
  const members: number[] = [];
  for (let i = 0; i < labels.length; i++) if (labels[i] === group) members.push(i);
  return members;
}

/** A copy in which some members of one group have changed places with some of another. */
function exchanged(labels: Vector, these: Vector, from: number, those: Vector, to: number): Vector {
  const child = labels.slice();
  for (const i of these) child[i] = to;
  for (const i of those) child[i] = from;
  return child;
}

/** A member goes to a random other group: to a free place, or in exchange for the member who has the place. */
export function moveMember(sizes: Vector): Mutation<Vector> {
  return (labels, { random }) => {
    if (!labels.length) return labels;
    const i = random.int(labels.length);
    const to = drawWhere(sizes.length, random, (group) => group !== labels[i] && sizes[group] > 0);
    if (to < 0) return labels;
    const holder = membersOf(labels, to)[random.int(sizes[to])];
    return holder === undefined ? replaced(labels, i, to) : swapped(labels, i, holder);
  };
}

/**
 * Members who were together in earlier genomes too, such as a household, go to another group as one.
 * The places that they need are freed by parties of the same kind.
 *
 * @param joins - Chooses a group that holds an earlier companion, and not any.
 */
function moveParty(sizes: Vector, joins: boolean): Move {
  return (labels, { random, mate }) => {
    const [first, second] = mate ? [mate(), mate()] : [labels, labels];
    const partyOf = (i: number, members: Vector): number[] =>
      members.filter((k) => first[k] === first[i] && second[k] === second[i]);
    const i = random.int(labels.length);
    const from = labels[i];
    const isHost = (k: number): boolean => labels[k] !== from && (!joins || first[k] === first[i]);
    const host = drawWhere(labels.length, random, isHost);
    if (host < 0) return labels;
    const to = labels[host];
    const [home, there] = [membersOf(labels, from), membersOf(labels, to)];
    const going = partyOf(i, home);
    let staying = joins ? there.filter((k) => first[k] !== first[i]) : there;
    let needed = going.length - (sizes[to] - there.length);
    const leaving: number[] = [];
    while (needed > 0 && staying.length) {
      const party = partyOf(random.pick(staying), staying);
      staying = staying.filter((k) => !party.includes(k));
      if (party.length > needed) continue;
      leaving.push(...party);
      needed -= party.length;
    }
    return needed > 0 ? labels : exchanged(labels, going, from, leaving, to);
  };
}

/** Two whole groups change places, which matters where groups differ, as rooms do. */
function swapGroups(sizes: Vector): Move {
  return (labels, { random }) => {
    const [from, to] = [random.pick(labels), random.int(sizes.length)];
    const [these, those] = [membersOf(labels, from), membersOf(labels, to)];
    const fits = these.length <= sizes[to] && those.length <= sizes[from];
    return fits ? exchanged(labels, these, from, those, to) : labels;
  };
}

export function sizedGroupMoves(length: number, sizes: Vector): SmallMove<Vector>[] {
  if (!length) return [];
  return named<Vector>({
    swap: unequalSwapMutation(),
    move: length < sumOf(sizes) && moveMember(sizes),
    'move a party': moveParty(sizes, false),
    'join a party': moveParty(sizes, true),
    'swap groups': swapGroups(sizes),
  });
}
