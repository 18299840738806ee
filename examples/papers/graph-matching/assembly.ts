import {
  dropAndRefill,
  grasp,
  greedyConstruction,
  maxMinAntSystem,
  tabuSearch,
  type Algorithm,
  type LocalSearch,
  type Random,
} from 'allele';
import { Gains } from './gains';
import type { Matching, Model } from './model';
import { Growth, toggles, type Style } from './moves';

export const METHODS = ['ants', 'tabu', 'greedy'] as const;

export interface Setting {
  readonly model: Model;
  readonly paper: boolean;
  /** The default's look at the surroundings of each pair. */
  readonly bonus?: Float64Array;
  readonly expired: () => boolean;
}

function completeGreedily({ bonus, expired }: Setting, gains: Gains, random: Random): Matching {
  const begin = (): Growth => new Growth(gains, { cutoff: 1, patience: 0, bonus, expired });
  return greedyConstruction({ begin, threshold: bonus ? 0.3 : 0 })({ random });
}

function reactiveTabu(
  model: Model,
  limits: { iterations?: number; stagnation?: number },
): LocalSearch<Matching> {
  const tenure = { min: 15, max: 50, step: 15, quiet: 5000 };
  return tabuSearch({ neighbourhood: toggles(model), tenure, ...limits });
}

function ants(setting: Setting): Algorithm<Matching> {
  const { model, paper, bonus, expired } = setting;
  const style: Style = { cutoff: paper ? 0 : 0.7, patience: 3, bonus, expired };
  const refilling = dropAndRefill<Matching>({
    losses(matching) {
      const { table } = new Gains(model, matching);
      return (pair) => -table[pair];
    },
    refill: (kept, { random }) => completeGreedily(setting, new Gains(model, kept), random),
  });
  return maxMinAntSystem<Matching>({
    begin({ random }) {
      const growth = new Growth(new Gains(model), style);
      // The paper's first pick ignores the pheromone.
      if (paper && growth.size) growth.add(random.int(growth.size));
      return growth;
    },
    trailCount: model.height * model.width,
    trails: (matching) => matching,
    beta: 10,
    persistence: paper ? 0.98 : 0.9,
    search: paper ? refilling : reactiveTabu(model, { stagnation: 500 }),
  });
}

/** Greedy starts, each improved by reactive tabu search unless the method is plain `greedy`. */
export function assemble(method: (typeof METHODS)[number], setting: Setting): Algorithm<Matching> {
  if (method === 'ants') return ants(setting);
  const { model, paper } = setting;
  const limits = paper ? { iterations: 50_000 } : { stagnation: 500 };
  return grasp<Matching>({
    construct: ({ random }) => completeGreedily(setting, new Gains(model), random),
    search: method === 'tabu' ? reactiveTabu(model, limits) : undefined,
    populationSize: 1,
  });
}
