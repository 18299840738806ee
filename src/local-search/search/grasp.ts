import { evaluate, type Evaluating } from '../../core/algorithm';
import { checkFunction, checkNumber, refuse } from '../../core/check';
import type { Goal } from '../../core/goal';
import type { Individual } from '../../core/individual';
import type { Distance } from '../../core/operators';
import type { Representation } from '../../core/representation';
import { sameGenome } from '../../genome/equality';
import { checkMembers } from '../../genome/sizes';
import type { LocalSearch, SearchAlgorithm, SearchContext, SearchLimits } from '../local-search';
import { assembleSearch, checkSearchOptions } from '../walk/assemble-search';
import { standingOn } from '../walk/search-method';
import { offer } from './elite-pool';
import type { Relinking } from './path-relinking';

/**
 * Options of {@link grasp}.
 *
 * @category Local search
 */
export interface GraspOptions<G, F = number> extends SearchLimits {
  /** Makes a genome from nothing, as {@link greedyConstruction} or a representation's `create` does. */
  readonly construct: (context: SearchContext<F>) => G;
  /** Improves each genome built, and each found by relinking. Default: none. */
  readonly search?: LocalSearch<G, F>;
  /** Links each local optimum to a random member of the elite pool. Default: none. */
  readonly relinking?: Relinking<G, F>;
  /** The size of the elite pool. Default: 10. */
  readonly populationSize?: number;
  /** Keeps the pool varied. Default: 0 for genomes with equal contents, otherwise 1. */
  readonly distance?: NoInfer<Distance<G>>;
  /** Members of the pool are farther apart than this. Default: 0. */
  readonly radius?: number;
  /** Gives mutations their bounds, and checkpoints their items. */
  readonly representation?: Representation<G>;
  /** How to compare fitnesses. Leave it out if the driver is given `minimize` or `maximize`. */
  readonly goal?: Goal<F>;
}

const differ = (a: unknown, b: unknown): number => +!sameGenome(a, b);

/**
 * The greedy randomised adaptive search procedure (GRASP), or multi-start search: builds a genome,
 * improves it, and may relink it with one of the best so far.
 *
 * Its population is the elite pool, best first. A newcomer must beat every member within `radius`,
 * and takes their place; in a full pool it displaces the nearest member that it beats. An
 * iteration, and a generation, improves one genome, the first being the start. Inside another
 * search, the default limit is `stagnation: 20`.
 *
 * Source: Feo and Resende 1995; with path relinking, Laguna and Martí 1999.
 *
 * @example
 * ```ts
 * import { descent, grasp, pathRelinking, permutation, run, swapNeighbourhood, swapPath } from 'allele';
 *
 * const search = grasp({
 *   construct: permutation(8).create,
 *   search: descent({ neighbourhood: swapNeighbourhood() }),
 *   relinking: pathRelinking({ path: swapPath(), direction: 'both' }),
 *   iterations: 20,
 * });
 * const { best } = run(search, { maximize: (g) => g.filter((x, i) => x === g[i - 1]! + 1).length });
 * console.log(best.genome);
 * ```
 * @category Local search
 */
export function grasp<G, F = number>(options: GraspOptions<G, F>): SearchAlgorithm<G, F> {
  const own = ['construct', 'search', 'relinking', 'populationSize', 'distance', 'radius'];
  checkSearchOptions('grasp', options, own);
  if ('initial' in options) refuse('grasp', 'initial', 'left out: use construct', options.initial);
  const { construct, search, relinking } = options;
  const { populationSize: size = 10, distance = differ, radius = 0 } = options;
  checkFunction('grasp', 'construct', construct);
  if (search !== undefined) checkFunction('grasp', 'search', search);
  if (relinking !== undefined) checkFunction('grasp', 'relinking', relinking);
  checkMembers('grasp', 'populationSize', size, undefined);
  checkFunction('grasp', 'distance', distance);
  checkNumber('grasp', 'radius', radius, 0);
  const rules = { size, distance, radius };

  function* improve(
    start: Individual<G, F>,
    context: SearchContext<F>,
  ): Evaluating<G, F, Individual<G, F>> {
    return search ? yield* search(start, context) : start;
  }

  const algorithm = assembleSearch<G, F, unknown>(
    'grasp',
    { ...options, initial: construct },
    {
      stride: 1,
      nestedLimits: { stagnation: 20 },
      begin: standingOn,
      arrive: ({ population }, best, goal) => ({
        population: offer(population, best, rules, goal),
        best,
      }),
      *advance({ population: pool }, counter, context) {
        const { goal, random } = context;
        while (counter.more()) {
          const [best] = pool;
          if (counter.iterations) {
            const [built] = yield* evaluate<G, F>([construct(context)]);
            const found = yield* improve(built, context);
            const between = relinking && (yield* relinking(found, random.pick(pool), context));
            pool = offer(pool, found, rules, goal);
            if (between) pool = offer(pool, yield* improve(between, context), rules, goal);
          } else pool = [yield* improve(best, context)];
          counter.count(goal.compare(pool[0].fitness, best.fitness) < 0);
        }
        return { population: pool, best: pool[0] };
      },
    },
  );
  return Object.assign(algorithm, { populationSize: size });
}
