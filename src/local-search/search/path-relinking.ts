import type { Evaluating } from '../../core/algorithm';
import { checkFunction, checkOneOf, checkOptions } from '../../core/check';
import type { Individual } from '../../core/individual';
import { bestOf } from '../../core/ranking';
import type { SearchContext } from '../local-search';
import type { Neighbourhood } from '../moves';
import { standingOn } from '../walk/search-method';
import { choose } from '../walk/choose';
import { Walk } from '../walk/walk';

/**
 * The moves that bring a genome nearer to a guide. At the guide their `size` is 0.
 *
 * @category Local search
 */
export type Path<G> = (guide: G) => Neighbourhood<G>;

/**
 * Finds a good individual between two others, or undefined if there is nothing between them.
 *
 * @category Local search
 */
export type Relinking<G, F = number> = (
  from: Individual<G, F>,
  to: Individual<G, F>,
  context: SearchContext<F>,
) => Evaluating<G, F, Individual<G, F> | undefined>;

/**
 * Options of {@link pathRelinking}.
 *
 * @category Local search
 */
export interface PathRelinkingOptions<G> {
  /** The steps towards a guide. */
  readonly path: Path<G>;
  /** From the first individual to the second, the reverse, or both. Default: `'forward'`. */
  readonly direction?: 'forward' | 'backward' | 'both';
}

function* bestOnPath<G, F>(
  steps: Neighbourhood<G>,
  from: Individual<G, F>,
  context: SearchContext<F>,
): Evaluating<G, F, Individual<G, F> | undefined> {
  const walk = new Walk('pathRelinking', [steps], standingOn(from), context);
  const rule = { pick: 'best', from: 0 } as const;
  let best: Individual<G, F> | undefined;
  let summed = false;
  for (let made = 0; made % 16 || !context.expired(); made++) {
    const choice = yield* choose(walk, rule);
    if (!choice) break;
    yield* walk.take(choice);
    if (!walk.moves.size) break;
    if (best && !walk.beats(walk.fitness, best.fitness)) continue;
    best = { genome: walk.genome(), fitness: walk.fitness };
    summed = choice.genome === undefined;
  }
  if (!best || !summed) return best;
  return { genome: best.genome, fitness: yield* walk.confirm(best.genome, best.fitness) };
}

/**
 * Path relinking (PR): walks from one individual to another by the best step each time, and returns
 * the best individual strictly between them.
 *
 * The result may be worse than both ends. With `direction: 'both'` (back and forward) it is the
 * better of the two walks. Give it to {@link grasp}, which keeps a pool of guides.
 *
 * Source: Glover 1996. Cost: one scan of the remaining steps for each step.
 *
 * @example
 * ```ts
 * import { bits, genePath, grasp, pathRelinking, run } from 'allele';
 *
 * const search = grasp({ construct: bits(20).create, relinking: pathRelinking({ path: genePath() }) });
 * const { best } = run(search, { maximize: (g) => g.reduce((a, b) => a + b), stop: { generations: 30 } });
 * console.log(best.fitness);
 * ```
 * @category Local search
 */
export function pathRelinking<G, F = number>(options: PathRelinkingOptions<G>): Relinking<G, F> {
  checkOptions('pathRelinking', options, ['path', 'direction']);
  const { path, direction = 'forward' } = options;
  checkFunction('pathRelinking', 'path', path);
  checkOneOf('pathRelinking', 'direction', direction, ['forward', 'backward', 'both']);
  return function* (from, to, context) {
    const forward =
      direction === 'backward' ? undefined : yield* bestOnPath(path(to.genome), from, context);
    const backward =
      direction === 'forward' ? undefined : yield* bestOnPath(path(from.genome), to, context);
    if (!forward || !backward) return forward ?? backward;
    return bestOf([forward, backward], context.goal);
  };
}
