import {
  entropyScore,
  greedyScore,
  localDistanceScore,
  randomESets,
  singleESets,
} from 'allele/tsp';
import type { SolveTspOptions } from 'allele/tsp';

export const scores = {
  entropy: entropyScore(),
  distance: localDistanceScore(),
  greedy: greedyScore(),
};

export type ScoreName = keyof typeof scores;

/** Single cycles under the chosen score, then random E-sets under the greedy one. */
export function paperOptions(score: ScoreName): SolveTspOptions {
  return {
    // The entropy score converges more slowly, so the paper gives it fewer tours.
    populationSize: score === 'entropy' ? 200 : 300,
    childrenPerPair: 30,
    start: 'random',
    stages: [
      { eSets: singleESets(), score: scores[score], stagnation: 30 },
      { eSets: randomESets(), score: scores.greedy, stagnation: 50 },
    ],
  };
}
