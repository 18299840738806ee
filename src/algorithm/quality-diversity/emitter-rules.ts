/* The two rules of a `cmaMae` emitter that a user may give: how it ranks its samples, and when it restarts. */
import { checkBoolean, checkFunction, refuse } from '../../core/check';
import { minimizing } from '../../core/goal';
import type { Individual } from '../../core/individual';
import type { FeaturedFitness } from '../../quality-diversity/featured-goal';

/** A genome that an emitter drew, and what it did for the archive. */
export interface EmitterSample<G, B> extends Individual<G, FeaturedFitness<B>> {
  /** The emitter that drew it, counted from 0. */
  readonly emitter: number;
  /** By how much its value beats its cell's threshold, whatever the goal's direction; 0 if it is infeasible or failed. */
  readonly improvement: number;
  /** True if it is feasible and now the elite of its cell. */
  readonly isElite: boolean;
  /** True if it is feasible and its cell held no feasible genome before this generation. */
  readonly isNew: boolean;
}

/** An emitter after a generation, before it has learnt from it. */
export interface EmitterReport<G, B> {
  /** Its samples, best first. */
  readonly samples: readonly EmitterSample<G, B>[];
  /** True if the ranking ties them all, so that they show no direction. */
  readonly isFlat: boolean;
  /** The generations that it has learnt from since it last started. */
  readonly age: number;
  /** Its step size, as a share of each gene's range. */
  readonly sigma: number;
}

export interface EmitterRules<G, B> {
  readonly ranking: (a: EmitterSample<G, B>, b: EmitterSample<G, B>) => number;
  readonly restart: (emitter: EmitterReport<G, B>) => boolean;
}

/** The rules with their defaults and checks. */
export function readEmitterRules<G, B>(
  caller: string,
  {
    ranking = (a, b) => minimizing.compare(b.improvement, a.improvement),
    restart = ({ isFlat }) => isFlat,
  }: Partial<EmitterRules<G, B>>,
): EmitterRules<G, B> {
  checkFunction(caller, 'ranking', ranking);
  checkFunction(caller, 'restart', restart);
  return {
    ranking(a, b) {
      const order: unknown = ranking(a, b);
      if (typeof order === 'number' && !Number.isNaN(order)) return order;
      // A ranking that subtracts gives NaN for two equal infinities.
      if (Number.isNaN(order) && Number.isNaN(a.fitness.value - b.fitness.value)) return 0;
      return refuse(
        caller,
        'the result of ranking',
        'a number, below 0 if the first is better',
        order,
      );
    },
    restart(emitter) {
      const answer = restart(emitter);
      checkBoolean(caller, 'the result of restart', answer);
      return answer;
    },
  };
}
