import type { Evaluating } from '../../core/algorithm';
import { checkFunction, checkInteger, checkNumber } from '../../core/check';
import { costOf } from '../../core/goal';
import type { LocalSearch, SearchAlgorithm, SearchLimits, SearchOrigin } from '../local-search';
import type { Neighbourhood } from '../moves';
import { drawByDelta, drawByEvaluation } from '../walk/choose';
import { assembleSearch, checkSearchOptions, standingOn } from '../walk/search-method';
import { Walk } from '../walk/walk';

/**
 * Options of {@link simulatedAnnealing}.
 *
 * @category Local search
 */
export interface SimulatedAnnealingOptions<G> extends SearchLimits {
  /** The moves to draw from. */
  readonly neighbourhood: Neighbourhood<G>;
  /** The first temperature, in units of fitness. Default: the mean change in 50 random moves. */
  readonly temperature?: number;
  /** What the temperature is multiplied by after each iteration. Default: 0.95. */
  readonly cooling?: number;
  /** Moves drawn at each temperature. Default: the neighbourhood's size, and at least 100. */
  readonly length?: number;
}

const name = 'simulatedAnnealing';

/** Zero if no move changed the fitness, as on a plateau. */
function* meanChange<G, F>(walk: Walk<G, F>): Evaluating<G, F, number> {
  const cost = costOf(name, walk.context.goal);
  let sum = 0;
  let count = 0;
  for (let i = 0; i < 50; i++) {
    const choice = walk.byDelta ? drawByDelta(walk) : yield* drawByEvaluation(walk);
    const change = choice ? Math.abs(cost(choice.fitness) - cost(walk.fitness)) : 0;
    if (!(change > 0 && change < Infinity)) continue;
    sum += change;
    count++;
  }
  return count && sum / count;
}

function* hold<G, F>(walk: Walk<G, F>, temperature: number, draws: number): Evaluating<G, F, void> {
  const { goal, random, expired } = walk.context;
  const cost = costOf(name, goal);
  // A move is judged twice if its delta is an estimate, and both times by the same draw.
  let slack: number | undefined;
  const accepts = (to: F, from: F): boolean =>
    goal.compare(to, from) <= 0 ||
    cost(to) - cost(from) < (slack ??= -temperature * Math.log(1 - random.float()));
  for (let i = 1; i <= draws && (i % 256 || !expired()); i++) {
    slack = undefined;
    const choice = walk.byDelta ? drawByDelta(walk) : yield* drawByEvaluation(walk);
    if (choice && accepts(choice.fitness, walk.fitness)) yield* walk.attempt(choice, accepts);
  }
}

/**
 * Simulated annealing (SA): draws moves, and makes one that loses `d` with probability
 * `exp(-d / temperature)`.
 *
 * An iteration, and a generation, is `length` draws at one temperature. Inside another search, the
 * default limit is `iterations: 150`, over which the default cooling divides the temperature by
 * about 2,000.
 *
 * Source: Kirkpatrick, Gelatt and Vecchi 1983. Cost: one delta for each draw.
 *
 * @example
 * ```ts
 * import { permutation, run, simulatedAnnealing, swapNeighbourhood } from 'allele';
 *
 * const search = simulatedAnnealing({
 *   representation: permutation(8),
 *   neighbourhood: swapNeighbourhood({ delta: (order, i, j) => (order[i] - order[j]) * (j - i) }),
 * });
 * const { best } = run(search, { maximize: (order) => order.reduce((sum, x, i) => sum + x * i, 0) });
 * console.log(best.genome);
 * ```
 * @category Local search
 */
export function simulatedAnnealing<G, F = number>(
  options: SimulatedAnnealingOptions<G> & SearchOrigin<G, F>,
): SearchAlgorithm<G, F>;
/** Without a start of its own, it improves the individuals that it is given. */
export function simulatedAnnealing<G, F = number>(
  options: SimulatedAnnealingOptions<G>,
): LocalSearch<G, F>;
export function simulatedAnnealing<G, F>(options: SimulatedAnnealingOptions<G>): LocalSearch<G, F> {
  checkSearchOptions(name, options, ['neighbourhood', 'temperature', 'cooling', 'length']);
  const { neighbourhood, temperature: first, cooling = 0.95, length } = options;
  checkFunction(name, 'neighbourhood', neighbourhood);
  if (first !== undefined) checkNumber(name, 'temperature', first, 0);
  checkNumber(name, 'cooling', cooling, 0, 1);
  if (length !== undefined) checkInteger(name, 'length', length, 1);
  return assembleSearch<G, F, { readonly temperature: number }>(name, options, {
    stride: 1,
    nestedLimits: { iterations: 150 },
    begin: (start) => ({ ...standingOn(start), temperature: first ?? 0 }),
    arrive: ({ temperature }, better) => ({ ...standingOn(better), temperature }),
    *advance(position, lap, context) {
      const walk = new Walk(name, [neighbourhood], position, context);
      let { temperature } = position;
      while (lap.more()) {
        if (!temperature && first === undefined) {
          temperature = (yield* meanChange(walk)) * cooling ** lap.iterations;
        }
        const before = walk.bestFitness;
        yield* hold(walk, temperature, length ?? Math.max(100, walk.moves.size));
        lap.count(walk.beats(walk.bestFitness, before));
        temperature *= cooling;
      }
      return { ...(yield* walk.report()), temperature };
    },
  });
}
