import { checkFunction, checkNumber } from '../../core/check';
import type { OperatorContext, StepContext } from '../../core/context';
import type { Population } from '../../core/individual';
import type { Crossover } from '../../core/operators';
import type { Random } from '../../core/random';
import { bestIndex } from '../../core/ranking';
import type { Representation } from '../../core/representation';
import { clamp } from '../../genome/genes';
import { structureOf } from '../../genome/structure';
import { tabulateReals } from '../../util/arrays';
import type { Vector } from '../../util/vectors';
import { operatorContext } from '../stage/operator-context';
import type { UnitBox } from './unit-box';

interface TrialRules<G, F> {
  readonly representation: Representation<G>;
  readonly box: UnitBox<G>;
  readonly base: 'random' | 'best' | 'currentToBest';
  readonly weight: number | undefined;
  readonly crossover: Crossover<Vector, OperatorContext<Vector, F>>;
  /** A gene that would leave the box stops at the bound. By default it goes halfway there. */
  readonly reachesBounds?: boolean;
}

/** Given a population and its points in the box, returns what makes the trial of each member. */
type TrialMaker<G, F> = (
  population: Population<G, F>,
  points: readonly Vector[],
  step: StepContext<F>,
) => (target: number) => G;

/** Three different positions, none of them `target`. */
function drawOthers(size: number, target: number, random: Random): number[] {
  const drawn: number[] = [];
  while (drawn.length < 3) {
    const other = random.int(size);
    if (other !== target && !drawn.includes(other)) drawn.push(other);
  }
  return drawn;
}

/** The variation of differential evolution. */
export function differentialTrials<G, F>(
  caller: string,
  { representation, box, base, weight, crossover, reachesBounds }: TrialRules<G, F>,
): TrialMaker<G, F> {
  if (weight !== undefined) checkNumber(caller, 'weight', weight, 0, 2);
  checkFunction(caller, 'crossover', crossover);

  function mutant(points: readonly Vector[], target: number, best: Vector, random: Random): Vector {
    const [other, to, from] = drawOthers(points.length, target, random).map((i) => points[i]);
    const own = points[target];
    const factor = weight ?? 0.4 + 0.5 * random.float();
    return tabulateReals(box.length, (i) => {
      const origin =
        base === 'random'
          ? other[i]
          : base === 'best'
            ? best[i]
            : own[i] + factor * (best[i] - own[i]);
      const x = origin + factor * (to[i] - from[i]);
      const inside = clamp(x, box.low[i], box.high[i]);
      return inside === x || reachesBounds ? inside : (own[i] + inside) / 2;
    });
  }

  const isVector = structureOf(representation)?.kind === 'numbers' || !structureOf(representation);

  return (population, points, step) => {
    const best = points[bestIndex(population, step.goal)];
    const vectors = isVector
      ? (population as unknown as Population<Vector, F>)
      : population.map(({ fitness }, i) => ({ genome: points[i], fitness }));
    const shares = { min: box.low, max: box.high };
    const context = operatorContext(step, vectors, isVector ? representation.bounds : shares);
    return (target) => {
      const { genome } = vectors[target];
      const point = mutant(points, target, best, step.random);
      const donor = isVector ? (box.toGenome(point) as unknown as Vector) : point;
      const trial = crossover(genome, donor, context)[0] ?? genome;
      return isVector ? (trial as unknown as G) : box.toGenome(trial);
    };
  };
}
