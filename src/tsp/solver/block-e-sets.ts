import { indices, tabulate } from '../../util/arrays';
import type { Random } from '../../core/random';
import { mapInChunks } from '../in-chunks';
import { withPauses, type ESets } from './e-sets';
import type { ParentTours } from './parent-tours';

/** A flipped cycle is tabu for up to this many steps. The number is drawn, so that the search does not loop. */
const MAX_TENURE = 10;
/** The search ends after this many steps without a better E-set. */
const PATIENCE = 20;
/** Each step of a search scans the cycles, so the searches between two pauses may have this many cycles in all. */
const CYCLES_PER_PAUSE = 1000;

type Cycles = readonly (readonly number[])[];

/**
 * For each cycle, the other cycle at each of its meetings. With shared paths contracted, two cycles
 * meet wherever their edges follow one another in tour A.
 */
function meetingsOf(cycles: Cycles, parents: ParentTours): number[][] {
  const keys: number[] = [];
  cycles.forEach((cycle, index) => {
    for (let i = 0; i < cycle.length; i += 2) {
      const from = parents.position(cycle[i]);
      const to = parents.position(cycle[i + 1]);
      const cut = Math.abs(from - to) === 1 ? Math.min(from, to) : Math.max(from, to);
      keys.push(cut * cycles.length + index);
    }
  });
  const meetings = tabulate(cycles.length, (): number[] => []);
  const sorted = new Float64Array(keys).sort();
  for (let i = 0; i < sorted.length; i++) {
    const one = (sorted[i] % cycles.length) | 0;
    const other = (sorted[(i || sorted.length) - 1] % cycles.length) | 0;
    if (one === other) continue;
    meetings[one].push(other);
    meetings[other].push(one);
  }
  return meetings;
}

/** A tabu search for a set of cycles that seldom meets the rest, since meetings cause subtours. */
class BlockSearch {
  private readonly chosen: Uint8Array;
  /** How often each cycle meets a chosen one. */
  private readonly touching: Int32Array;
  private readonly tabuUntil: Int32Array;
  /** The meetings between a chosen cycle and one that is not. */
  private boundary = 0;

  constructor(
    private readonly cycles: Cycles,
    private readonly meetings: Cycles,
    private readonly random: Random,
  ) {
    this.chosen = new Uint8Array(cycles.length);
    this.touching = new Int32Array(cycles.length);
    this.tabuUntil = new Int32Array(cycles.length);
  }

  around(centre: number): number[] {
    const { cycles, chosen, touching, tabuUntil, random } = this;
    this.boundary = 0;
    for (const array of [chosen, touching, tabuUntil]) array.fill(0);
    this.flip(centre);
    const smaller = indices(cycles.length).filter(
      (cycle) => touching[cycle] && cycles[cycle].length < cycles[centre].length,
    );
    for (const cycle of smaller) if (random.int(2)) this.flip(cycle);

    let least = this.boundary;
    const sinceBest: number[] = [];
    for (let step = 1; sinceBest.length < PATIENCE; step++) {
      const cycle = this.bestFlip(centre, step, least);
      if (cycle < 0) break;
      this.flip(cycle);
      tabuUntil[cycle] = step + 1 + random.int(MAX_TENURE);
      sinceBest.push(cycle);
      if (this.boundary < least) {
        least = this.boundary;
        sinceBest.length = 0;
      }
    }
    for (const cycle of sinceBest) chosen[cycle] ^= 1;
    return indices(cycles.length).filter((cycle) => chosen[cycle]);
  }

  private bestFlip(centre: number, step: number, least: number): number {
    const { chosen, touching, tabuUntil } = this;
    let best = -1;
    let bestChange = Infinity;
    let ties = 0;
    for (let cycle = 0; cycle < chosen.length; cycle++) {
      if ((chosen[cycle] | touching[cycle]) === 0 || cycle === centre) continue;
      const change = this.changeOf(cycle);
      if (change > bestChange) continue;
      if (tabuUntil[cycle] >= step && this.boundary + change >= least) continue;
      ties = change < bestChange ? 1 : ties + 1;
      bestChange = change;
      if (ties === 1 || this.random.int(ties) === 0) best = cycle;
    }
    return best;
  }

  private changeOf(cycle: number): number {
    return (this.meetings[cycle].length - 2 * this.touching[cycle]) * (1 - 2 * this.chosen[cycle]);
  }

  private flip(cycle: number): void {
    this.boundary += this.changeOf(cycle);
    this.chosen[cycle] ^= 1;
    const sign = this.chosen[cycle] ? 1 : -1;
    for (const other of this.meetings[cycle]) this.touching[other] += sign;
  }
}

/**
 * E-sets built round each of the largest AB-cycles (block2), so that a child takes a large part of
 * B and yet falls into few subtours. Best for the last stage of a run.
 *
 * Source: Nagata and Kobayashi 2013.
 *
 * @category TSP
 */
export function blockESets(): ESets {
  return withPauses(function* (parents, count, random) {
    const cycles = parents.abCycles(random);
    const search = new BlockSearch(cycles, meetingsOf(cycles, parents), random);
    const centres = indices(cycles.length).sort((i, j) => cycles[j].length - cycles[i].length);
    const eSets = yield* mapInChunks(
      centres.slice(0, count),
      (centre) => search.around(centre),
      Math.ceil(CYCLES_PER_PAUSE / cycles.length),
    );
    // Different centres often lead to one E-set, and all the cycles together only give B.
    const distinct = new Map(eSets.map((eSet) => [eSet.join(), eSet]));
    return [...distinct.values()].filter((eSet) => eSet.length < cycles.length);
  });
}
