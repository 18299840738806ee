import { checkFunction, checkInteger, checkNumber, checkOptions, refuse } from '../../core/check';
import { blockESets } from './block-e-sets';
import { singleESets, type ESets } from './e-sets';
import { entropyScore, type SurvivorScore } from './scores';

/**
 * One stage of a run of {@link solveTsp}. It lasts until the shortest tour stops improving.
 *
 * @category TSP
 */
export interface TspStage {
  /** How AB-cycles are combined into children. */
  readonly eSets: ESets;
  /** Which child replaces its parent. */
  readonly score: SurvivorScore;
  /** Generations in a row without a shorter tour that end the stage. */
  readonly stagnation: number;
  /** They must also make up this share of the stage's generations. Default: 0. */
  readonly stagnationShare?: number;
}

/** The children of a pair. More find a better survivor, and fewer leave time for a larger population. */
export const CHILDREN_PER_PAIR = 30;
/** A stage ends once each tour has had this many children with no new best, however many it has in a generation. */
const FRUITLESS_CHILDREN = 750;
/** Gains come further apart in a long stage, so its patience grows with it. */
const STAGNATION_SHARE = 0.1;

export function defaultStages(children: number): TspStage[] {
  return [singleESets(), blockESets()].map((eSets) => ({
    eSets,
    score: entropyScore(),
    stagnation: Math.ceil(FRUITLESS_CHILDREN / children),
    stagnationShare: STAGNATION_SHARE,
  }));
}

export function checkStages(caller: string, stages: readonly TspStage[]): void {
  if (!Array.isArray(stages) || !stages.length) {
    refuse(caller, 'stages', 'an array of at least one stage', stages);
  }
  stages.forEach((stage: TspStage, i) => {
    const name = `stages[${i}]`;
    checkOptions(`${caller}: ${name}`, stage, ['eSets', 'score', 'stagnation', 'stagnationShare']);
    checkFunction(caller, `${name}.eSets`, stage.eSets);
    checkFunction(caller, `${name}.score`, stage.score);
    checkInteger(caller, `${name}.stagnation`, stage.stagnation, 1);
    checkNumber(caller, `${name}.stagnationShare`, stage.stagnationShare ?? 0, 0, 0.9);
  });
}

/** How far a run has come: its stage, the generations in it, and the last of them without gain. */
export interface StageClock {
  readonly stage: number;
  readonly generations: number;
  readonly stagnation: number;
}

export function tick(clock: StageClock, stage: TspStage, improved: boolean): StageClock {
  const generations = clock.generations + 1;
  const stagnation = improved ? 0 : clock.stagnation + 1;
  return stagnation >= Math.max(stage.stagnation, (stage.stagnationShare ?? 0) * generations)
    ? { stage: clock.stage + 1, generations: 0, stagnation: 0 }
    : { stage: clock.stage, generations, stagnation };
}
