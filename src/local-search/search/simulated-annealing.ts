import type { Evaluating } from '../../core/algorithm';
import { effortSpent, expectedEvaluations } from '../../core/budget';
import { checkFunction, checkInteger, checkNumber } from '../../core/check';
import { costOf } from '../../core/goal';
import { geneCount } from '../../genome/gene-count';
import { clamp } from '../../genome/genes';
import type { LocalSearch, SearchAlgorithm, SearchLimits, SearchOrigin } from '../local-search';
import type { Neighbourhood } from '../moves';
import { assembleSearch, checkSearchOptions } from '../walk/assemble-search';
import { drawByDelta, drawByEvaluation } from '../walk/choose';
import { standingOn } from '../walk/search-method';
import { Walk } from '../walk/walk';
import { cooled, drawAllowedLoss } from './metropolis';
import { cold, observe, regulate, type Heat } from './thermostat';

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
/** The most draws at one temperature that the thermostat sees. They are enough, and its exponential would slow a walk by deltas. */
const SAMPLE = 2000;
/** A budget is spanned in at least this many generations. */
const STEPS = 200;
/** The least draws at one temperature: by default, and under a small budget, where the thermostat still needs a sample. */
const LEAST_LENGTH = 100;
const LEAST_PACED_LENGTH = 10;
/** The moves whose mean change gives the first temperature. It need only be of the right order. */
const FIRST_SAMPLE = 50;
/** Draws between two readings of the clock, which costs more than a delta. */
const POLL = 256;
/** Under a budget, the first temperature as a share of the mean change, so that it starts near the thermostat's aim. */
const FIRST_TEMPERATURE = 0.2;
/** The share of worsening moves to accept at first. More leaves deeper optima, and spends longer on a random walk. */
const FIRST_ACCEPTANCE = 0.15;
/** What is left of that share at the end, when the walk should all but stand in its optimum. */
const ACCEPTANCE_FALL = 0.004;
/** Over this share of the budget the temperature may be far from right, and moves by a factor of up to e. */
const SETTLING_SHARE = 0.05;
/** After that, the most that its logarithm changes in an iteration, so that one odd sample does little harm. */
const SETTLED_REACH = 0.15;

/** Zero if no move changed the fitness, as on a plateau. */
function* meanChange<G, F>(walk: Walk<G, F>): Evaluating<G, F, number> {
  const cost = costOf(name, walk.context.goal);
  let sum = 0;
  let count = 0;
  for (let i = 0; i < FIRST_SAMPLE; i++) {
    const choice = walk.byDelta ? drawByDelta(walk) : yield* drawByEvaluation(walk);
    const change = choice ? Math.abs(cost(choice.fitness) - cost(walk.fitness)) : 0;
    if (!(change > 0 && change < Infinity)) continue;
    sum += change;
    count++;
  }
  return count && sum / count;
}

function* drawAtTemperature<G, F>(
  walk: Walk<G, F>,
  heat: Heat,
  draws: number,
): Evaluating<G, F, void> {
  const { goal, random, expired } = walk.context;
  const cost = costOf(name, goal);
  // A move is judged twice if its delta is an estimate, and both times by the same draw.
  let allowedLoss: number | undefined;
  const accepts = (to: F, from: F): boolean =>
    goal.compare(to, from) <= 0 ||
    cost(to) - cost(from) < (allowedLoss ??= drawAllowedLoss(heat.temperature, random));
  for (let i = 1; i <= draws && (i % POLL || !expired()); i++) {
    allowedLoss = undefined;
    const choice = walk.byDelta ? drawByDelta(walk) : yield* drawByEvaluation(walk);
    if (!choice) continue;
    if (heat.temperature && i <= SAMPLE) observe(heat, cost(choice.fitness) - cost(walk.fitness));
    if (accepts(choice.fitness, walk.fitness)) yield* walk.attempt(choice, accepts);
  }
}

/** The share of worsening moves to accept. Where moves outnumber genes, fewer of them are any good. */
function shareAt(spent: number, moves: number, genes: number): number {
  return (
    FIRST_ACCEPTANCE * Math.sqrt(Math.min(1, genes / moves)) * cooled(1, ACCEPTANCE_FALL, spent)
  );
}

/**
 * Simulated annealing (SA): draws moves, and makes one that loses `d` with probability
 * `exp(-d / temperature)`.
 *
 * An iteration, and a generation, is `length` draws at one temperature. Inside another search, the
 * default limit is `iterations: 150`, over which the default cooling divides the temperature by
 * about 2,000.
 *
 * Alone under a budget in `evaluations` or `seconds`, and with no `temperature`, `cooling` or limit of its
 * own, it spans that budget: each temperature is whatever makes a falling share of worsening moves
 * acceptable. Deltas are not evaluations, so a walk by deltas spans only `seconds`. Under
 * {@link feasibleFirst} it goes by a penalty that adapts. With no neighbourhood of your own, use
 * {@link adaptiveAnnealing}.
 *
 * Source: Kirkpatrick, Gelatt and Vecchi 1983. Cost: one delta for each draw.
 *
 * @example
 * ```ts
 * import { permutation, run, simulatedAnnealing, swapNeighbourhood } from 'allele';
 *
 * const search = simulatedAnnealing({
 *   representation: permutation(8),
 *   neighbourhood: swapNeighbourhood({ delta: (order, i, j) => (order[i]! - order[j]!) * (j - i) }),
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
  const isFree =
    (first ?? options.cooling ?? options.iterations ?? options.stagnation) === undefined;
  return assembleSearch<G, F, { readonly temperature: number }>(name, options, {
    stride: 1,
    penalty: true,
    nestedLimits: { iterations: 150 },
    begin: (start) => ({ ...standingOn(start), temperature: first ?? 0 }),
    arrive: ({ temperature }, better) => ({ ...standingOn(better), temperature }),
    *advance(position, counter, context) {
      const walk = new Walk(name, [neighbourhood], position, context);
      const { budget } = context;
      const evaluations = walk.byDelta ? Infinity : (budget?.evaluations ?? Infinity);
      const spans = isFree && budget && Math.min(evaluations, budget.seconds) < Infinity;
      let { temperature } = position;
      while (counter.more()) {
        if (!temperature && first === undefined) {
          temperature =
            (yield* meanChange(walk)) * (spans ? FIRST_TEMPERATURE : cooling ** counter.iterations);
        }
        const before = walk.bestFitness;
        const heat = { ...cold(), temperature };
        const usual = Math.max(LEAST_LENGTH, walk.moves.size);
        const paced = walk.byDelta
          ? Math.max(usual, SAMPLE)
          : clamp(
              Math.ceil(Math.min(evaluations, expectedEvaluations(context)) / STEPS),
              LEAST_PACED_LENGTH,
              SAMPLE,
            );
        yield* drawAtTemperature(walk, heat, length ?? (spans ? paced : usual));
        counter.count(walk.beats(walk.bestFitness, before));
        if (spans)
          regulate(
            heat,
            shareAt(effortSpent(context), walk.moves.size, geneCount(walk.genome())),
            effortSpent(context) < SETTLING_SHARE ? 1 : SETTLED_REACH,
          );
        temperature = spans ? heat.temperature : temperature * cooling;
      }
      return { ...(yield* walk.report()), temperature };
    },
  });
}
