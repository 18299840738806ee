import {
  feasibleCost,
  penaltyGoal,
  type ConstrainedFitness,
} from '../../constraint/constrained-fitness';
import { fitnessReader, isFeasibleFirst } from '../../constraint/fitness-reader';
import { calibrate, noPenalty, reweigh, type Penalty } from '../../constraint/penalty-weight';
import type { Goal } from '../../core/goal';
import type { Individual } from '../../core/individual';
import { IterationCounter, type Method, type Position } from './search-method';

/** What a search remembers when it goes by a penalty. Both are absent in a checkpoint of release 1.0.0. */
interface Penalized<G, F> {
  readonly penalty?: Penalty;
  /** The best genome by the penalised order, which the method takes for its best. */
  readonly leader?: Individual<G, F>;
}

/** The moves that set the first weight. It need only be of the right order, since it then adapts. */
const CALIBRATION_MOVES = 10;
/** How far one iteration may change the weight's logarithm. */
const PACE = 0.2;
/** The same at a local optimum, where nothing happens until the weight has changed enough. */
const PACE_AT_OPTIMUM = 2;
/** The search stands inside as often as outside, which holds it at the boundary. */
const FEASIBLE_SHARE = 0.5;
/** Beyond this weight the value no longer counts, so a heavier penalty would change nothing. */
const DECISIVE_WEIGHT = 1e30;

/**
 * Lets a method cross infeasible ground under a goal such as `feasibleFirst`. It runs one iteration at a
 * time under a penalty, whose weight rises while it stands outside and falls while it stands inside. Its
 * `best` is the best genome evaluated, by the real goal. Under any other goal the method is as it was.
 */
export function penalized<G, F, X>(name: string, method: Method<G, F, X>): Method<G, F, X> {
  return {
    ...method,
    *advance(start: Position<G, F, X> & Penalized<G, F>, counter, context) {
      const { goal } = context;
      const reader = isFeasibleFirst(goal) && fitnessReader(goal);
      if (!reader) return yield* method.advance(start, counter, context);
      const penalty = { ...(start.penalty ?? noPenalty()) };
      const valueCost = feasibleCost(name, goal as unknown as Goal<ConstrainedFitness>);
      let { best } = start;
      let position: Position<G, F, X> = { ...start, best: start.leader ?? best };
      let isOver = false;
      while (!isOver && counter.more()) {
        const [from] = position.population;
        const before = best;
        const one = new IterationCounter(
          counter.iterations,
          0,
          { iterations: counter.iterations + 1, stagnation: Infinity },
          () => false,
        );
        const under = penaltyGoal(goal.name, valueCost, penalty.weight || 1) as unknown as Goal<F>;
        const work = method.advance({ ...position, finished: false }, one, {
          ...context,
          goal: under,
        });
        let next = work.next();
        while (!next.done) {
          const fitnesses = yield next.value;
          next.value.forEach((genome, i) => {
            if (penalty.samples < CALIBRATION_MOVES)
              calibrate(penalty, reader, from.fitness, fitnesses[i], 1);
            if (goal.compare(fitnesses[i], best.fitness) < 0)
              best = { genome, fitness: fitnesses[i] };
          });
          next = work.next(fitnesses);
        }
        position = next.value;
        const isInside = !reader.excess(position.population[0].fitness);
        // A local optimum outside is no end while a heavier penalty may still push the search on.
        isOver =
          !!position.finished &&
          (isInside || !(penalty.weight > 0 && penalty.weight < DECISIVE_WEIGHT));
        Object.assign(penalty, { seen: 1, feasible: +isInside });
        reweigh(penalty, FEASIBLE_SHARE, position.finished ? PACE_AT_OPTIMUM : PACE);
        counter.count(best !== before);
      }
      return { ...position, finished: isOver, best, leader: position.best, penalty };
    },
  };
}
