import type { Evaluating } from '../../../core/algorithm';
import { checkBoolean, checkFunction, checkOneOf } from '../../../core/check';
import { hashGenome } from '../../../genome/hash';
import type { LocalSearch, SearchAlgorithm, SearchLimits, SearchOrigin } from '../../local-search';
import type { Neighbourhood } from '../../moves';
import { assembleSearch, checkSearchOptions } from '../../walk/assemble-search';
import { choose } from '../../walk/choose';
import { standingOn } from '../../walk/search-method';
import { Walk, type Choice } from '../../walk/walk';
import { TabuList, type Bans } from './tabu-list';
import { checkTenure, drawTenure, isReactive, react, type Reaction, type Tenure } from './tenure';

/**
 * Options of {@link tabuSearch}.
 *
 * @category Local search
 */
export interface TabuSearchOptions<G> extends SearchLimits {
  /** The moves to try. Their `adds` and `drops` say what becomes tabu. */
  readonly neighbourhood: Neighbourhood<G>;
  /** For how many iterations what a move drops may not come back. Default: `{ min: 5, max: 15 }`. */
  readonly tenure?: Tenure;
  /** Allows a tabu move that promises a new best. Default: true. */
  readonly aspiration?: boolean;
  /** With `'first'`, a scan ends at the first allowed move that improves. Default: `'best'`. */
  readonly pick?: 'first' | 'best';
}

interface TabuMemory {
  readonly bans: Bans;
  readonly reaction: Reaction;
}

/** The way out when every move is tabu. The best one would lead round the same cycle again. */
function* anyMove<G, F>(walk: Walk<G, F>): Evaluating<G, F, Choice<G, F> | undefined> {
  const { size } = walk.moves;
  if (!size) return undefined;
  return yield* choose(walk, { pick: 'any', from: walk.context.random.int(size) });
}

/**
 * Tabu search (TS): makes the best move, even a worsening one, that does not undo a recent move.
 *
 * Ties are broken at random, and if every move is tabu a random one is made. An iteration is one
 * move, and a generation is 100 of them. Inside another search, the default limit is
 * `stagnation: 100`.
 *
 * Source: Glover 1986. Cost: one scan of the neighbourhood for each move.
 *
 * @example
 * ```ts
 * import { bitFlipNeighbourhood, bits, run, tabuSearch } from 'allele';
 *
 * const search = tabuSearch({
 *   representation: bits(20),
 *   neighbourhood: bitFlipNeighbourhood(),
 *   tenure: { min: 3, max: 8 },
 *   stagnation: 200,
 * });
 * const changes = (genome: readonly number[]) => genome.filter((b, i) => b !== genome[i - 1]).length;
 * console.log(run(search, { maximize: changes, seed: 1 }).best.fitness);
 * ```
 * @category Local search
 */
export function tabuSearch<G, F = number>(
  options: TabuSearchOptions<G> & SearchOrigin<G, F>,
): SearchAlgorithm<G, F>;
/** Without a start of its own, it improves the individuals that it is given. */
export function tabuSearch<G, F = number>(options: TabuSearchOptions<G>): LocalSearch<G, F>;
export function tabuSearch<G, F>(options: TabuSearchOptions<G>): LocalSearch<G, F> {
  const name = 'tabuSearch';
  checkSearchOptions(name, options, ['neighbourhood', 'tenure', 'aspiration', 'pick']);
  const { neighbourhood, tenure = { min: 5, max: 15 }, aspiration = true, pick = 'best' } = options;
  checkFunction(name, 'neighbourhood', neighbourhood);
  checkTenure(name, tenure);
  checkBoolean(name, 'aspiration', aspiration);
  checkOneOf(name, 'pick', pick, ['first', 'best']);
  const reactive = isReactive(tenure) ? tenure : undefined;
  return assembleSearch<G, F, TabuMemory>(name, options, {
    stride: 100,
    penalty: true,
    nestedLimits: { stagnation: 100 },
    begin: (start) => ({
      ...standingOn(start),
      bans: [],
      reaction: { length: reactive?.min ?? 0, calm: 0, seen: [] },
    }),
    *advance(position, counter, context) {
      const walk = new Walk(name, [neighbourhood], position, context);
      const tabu = new TabuList(position.bans);
      const reaction = { ...position.reaction, seen: position.reaction.seen.slice() };
      const adds = (move: number): number | readonly number[] => walk.moves.adds?.(move) ?? move;
      const admits = (move: number, fitness: F): boolean =>
        (aspiration && walk.beats(fitness, walk.bestFitness)) ||
        !tabu.forbids(adds(move), counter.iterations);
      const nextTenure = (): number => {
        if (!reactive) return drawTenure(tenure, context.random);
        const hash = walk.moves.hash?.() ?? hashGenome(walk.genome());
        return react(reactive, reaction, hash, counter.iterations);
      };
      const rule = { pick, from: 0, admits };
      let finished = false;
      while (!finished && counter.more()) {
        const choice = (yield* choose(walk, rule)) ?? (yield* anyMove(walk));
        if (choice) {
          const dropped = walk.moves.drops?.(choice.move) ?? adds(choice.move);
          tabu.ban(dropped, counter.iterations, nextTenure());
          counter.count(yield* walk.take(choice));
        } else finished = true;
      }
      return { ...(yield* walk.report()), bans: tabu.save(counter.iterations), reaction, finished };
    },
  });
}
