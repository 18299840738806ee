/* How the steps of a run are shared among its members, and how hot each is. */
import { cooled } from '../../local-search/search/metropolis';
import { Model } from '../model/model';
import { stiffness } from '../search/rebuilder';

/** Steps of ruin and recreate in a generation. */
export const stintFor = (stops: number): number => Math.min(1000, 50 * stops);

/** Steps for each stop: of a member that is built afresh, and of a child. */
const [FOUNDER_STEPS, CHILD_STEPS] = [300, 50];
/** Temperatures, as shares of a typical leg's cost: the first of a founder and of a child, and the last of both. */
const [FOUNDER_HEAT, CHILD_HEAT, COLD] = [0.8, 0.1, 0.015];
/** Windows raise the barriers between plans, so members are hotter, and there are more of them with fewer steps. */
const RUGGED = 3;
/** The founders' share of the run. With too few of them, one member does better with all the steps. */
const FOUNDING = 0.4;
const [FEWEST, MOST] = [4, 12];

export interface Schooling {
  readonly populationSize: number;
  /** The generations that a member is annealed for. */
  length(isChild: boolean): number;
  /** The temperature in legs, once a member has cooled so far, from 0 to 1. */
  heat(isChild: boolean, cooled: number): number;
}

export function schoolingFor(model: Model, routes: number, generations: number): Schooling {
  const { size, isTimed } = model;
  const rugged = isTimed ? RUGGED : 1;
  const length = (isChild: boolean): number =>
    ((isChild ? CHILD_STEPS : FOUNDER_STEPS) * size) / rugged / stintFor(size);
  const founders = Math.min(MOST, Math.floor((FOUNDING * generations) / length(false)));
  // A run too short for even one founder could not mend what great heat breaks.
  const haste = Math.min(1, (generations / length(false) / rugged) ** 0.7);
  return {
    populationSize: founders < FEWEST ? 1 : founders,
    length,
    heat(isChild, progress) {
      const hot = isChild
        ? CHILD_HEAT
        : Math.max(COLD, FOUNDER_HEAT * haste * stiffness(model, routes));
      return rugged * cooled(hot, COLD, progress);
    },
  };
}
