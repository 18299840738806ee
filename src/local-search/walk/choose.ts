import type { Evaluating } from '../../core/algorithm';
import { refuse } from '../../core/check';
import type { CopyingMoves, IncrementalMoves } from '../moves';
import type { Choice, Walk } from './walk';

/** How to choose among the moves of a neighbourhood. */
export interface Rule<F> {
  /** The best move; the first that improves, or failing that the best; or the first of all. */
  readonly pick: 'best' | 'first' | 'any';
  /** The move at which the scan starts. It wraps round. */
  readonly from: number;
  /** Asked only of a move that is as good as the best so far, so it may be slow. */
  readonly admits?: (move: number, fitness: F) => boolean;
  /** Set if only improving moves are wanted. */
  readonly improving?: boolean;
}

/** Neighbours in a batch, which a driver may evaluate in parallel. */
const BATCH = 256;
/** Masks the count of deltas, so that the clock is read once in 4,096. */
const POLL = 0xfff;

function chooseByDelta<G, F>(walk: Walk<G, F>, rule: Rule<F>): Choice<G, F> | undefined {
  const moves = walk.moves as IncrementalMoves<G>;
  const { pick, admits, improving } = rule;
  const { random, expired } = walk.context;
  const { size } = moves;
  const { sign } = walk;
  const here = walk.fitness as number;
  let least = improving ? -Number.MIN_VALUE : Number.MAX_VALUE;
  let chosen = -1;
  let ties = 0;
  let asked = 0;
  for (let next = rule.from < size ? rule.from : 0; asked < size;) {
    const move = next++;
    if (next === size) next = 0;
    if ((++asked & POLL) === 0 && expired()) break;
    const delta = moves.delta(move);
    if (typeof delta !== 'number') refuse(walk.caller, 'a delta', 'a number', delta);
    const loss = sign * delta;
    if (!(loss <= least)) continue;
    const fitness = (here + delta) as F;
    if (improving && !walk.beats(fitness, here as F)) continue;
    if (admits && !admits(move, fitness)) continue;
    ties = loss < least ? 1 : ties + 1;
    least = loss;
    if (ties === 1 || random.int(ties) === 0) chosen = move;
    if (pick === 'any' || (pick === 'first' && loss < 0)) break;
  }
  walk.work += asked;
  return chosen < 0 ? undefined : { move: chosen, fitness: (here + sign * least) as F };
}

function* chooseByEvaluation<G, F>(
  walk: Walk<G, F>,
  { pick, from, admits, improving }: Rule<F>,
): Evaluating<G, F, Choice<G, F> | undefined> {
  const moves = walk.moves as CopyingMoves<G>;
  const { random, goal, expired } = walk.context;
  const { size } = moves;
  let chosen: Choice<G, F> | undefined;
  let ties = 0;
  for (let asked = 0; asked < size;) {
    const numbers: number[] = [];
    const genomes: G[] = [];
    while (asked < size && genomes.length < (pick === 'best' ? BATCH : 1)) {
      const move = ((from < size ? from : 0) + asked++) % size;
      if ((asked & POLL) === 0 && expired()) return chosen;
      const genome = moves.neighbour(move);
      if (genome === undefined) continue;
      numbers.push(move);
      genomes.push(genome);
    }
    const fitnesses = genomes.length ? yield genomes : [];
    for (let i = 0; i < genomes.length; i++) {
      const fitness = fitnesses[i];
      const order = chosen ? goal.compare(fitness, chosen.fitness) : -1;
      const improves = goal.compare(fitness, walk.fitness) < 0;
      if (order > 0 || (improving && !improves)) continue;
      if (admits && !admits(numbers[i], fitness)) continue;
      ties = order < 0 ? 1 : ties + 1;
      if (ties === 1 || random.int(ties) === 0) {
        chosen = { move: numbers[i], fitness, genome: genomes[i] };
      }
      if (pick === 'any' || (pick === 'first' && improves)) return chosen;
    }
  }
  return chosen;
}

/** Scans the moves, and breaks ties at random. Undefined if the rule admits none. */
export function* choose<G, F>(
  walk: Walk<G, F>,
  rule: Rule<F>,
): Evaluating<G, F, Choice<G, F> | undefined> {
  return walk.byDelta ? chooseByDelta(walk, rule) : yield* chooseByEvaluation(walk, rule);
}

/** A random move with its promise, for a walk that goes by deltas. Undefined if it is barred. */
export function drawByDelta<G, F>(walk: Walk<G, F>): Choice<G, F> | undefined {
  const moves = walk.moves as IncrementalMoves<G>;
  if (!moves.size) return undefined;
  const move = walk.context.random.int(moves.size);
  const delta = moves.delta(move);
  if (typeof delta !== 'number') refuse(walk.caller, 'a delta', 'a number', delta);
  walk.work++;
  const fitness = ((walk.fitness as number) + delta) as F;
  return Number.isFinite(delta) ? { move, fitness } : undefined;
}

/** {@link drawByDelta} for a walk that has each neighbour evaluated. */
export function* drawByEvaluation<G, F>(
  walk: Walk<G, F>,
): Evaluating<G, F, Choice<G, F> | undefined> {
  const moves = walk.moves as CopyingMoves<G>;
  if (!moves.size) return undefined;
  const move = walk.context.random.int(moves.size);
  const genome = moves.neighbour(move);
  return genome === undefined ? undefined : { move, genome, fitness: (yield [genome])[0] };
}
