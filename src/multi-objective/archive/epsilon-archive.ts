import { atGene, checkPerGene } from '../../genome/bounds';
import { checkOptions, checkPositive, refuse } from '../../core/check';
import type { Individual, Population } from '../../core/individual';
import { covers, lexicographic, type ObjectiveVector } from '../dominance';
import type { ParetoGoal } from '../pareto-goal';
import { archiveOf, type Archive } from './archive';

/**
 * Options of {@link epsilonArchive}.
 *
 * @category Several objectives
 */
export interface EpsilonArchiveOptions {
  /** The side of a box, in your own units: one for all objectives, or one for each. */
  readonly epsilon: number | readonly number[];
}

interface Boxed<G, F> {
  readonly member: Individual<G, F>;
  readonly violation: number;
  readonly box: ObjectiveVector;
  /** The squared distance from the box's best corner, in sides. */
  readonly offset: number;
}

function boxed<G, F>(
  member: Individual<G, F>,
  goal: ParetoGoal<F>,
  { epsilon }: EpsilonArchiveOptions,
): Boxed<G, F> {
  const scaled = goal.costs(member.fitness).map((cost, k) => cost / atGene(epsilon, k));
  const box = scaled.map(Math.floor);
  const offset = scaled.reduce((sum, x, k) => sum + ((x - box[k]) ** 2 || 0), 0);
  return { member, violation: goal.violation(member.fitness), box, offset };
}

function excludes<G, F>(a: Boxed<G, F>, b: Boxed<G, F>): boolean {
  if (a.violation !== b.violation) return a.violation < b.violation;
  return covers(a.box, b.box) && (lexicographic(a.box, b.box) < 0 || a.offset <= b.offset);
}

/**
 * An ε-box archive: it cuts the objective space into boxes, and holds one member in each box that no
 * other occupied box dominates.
 *
 * Its size is bounded by the resolution that you choose, and everything ever offered is within ε of
 * being dominated by a member. In a box, the point nearer to the best corner stays: with ε = 1,
 * (0.2, 0.3) replaces (0.1, 0.9).
 *
 * Source: Laumanns, Thiele, Deb and Zitzler 2002. Cost: O(m n) for each candidate.
 *
 * @example
 * ```ts
 * import { epsilonArchive, nsga2, run, withArchive } from 'allele';
 * import { zdt } from 'allele/benchmarks';
 *
 * const { representation, goal, fitness } = zdt(1);
 * const algorithm = withArchive(nsga2({ representation, goal }), epsilonArchive({ epsilon: 0.1 }));
 * console.log(run(algorithm, { fitness, stop: { generations: 20 } }).front.length);
 * ```
 * @category Several objectives
 */
export function epsilonArchive(options: EpsilonArchiveOptions): Archive {
  const caller = 'epsilonArchive';
  checkOptions(caller, options, ['epsilon']);
  const { epsilon } = options;
  checkPerGene(caller, 'epsilon', epsilon, checkPositive);
  return archiveOf(
    caller,
    <G, F>(members: Population<G, F>, candidates: Population<G, F>, goal: ParetoGoal<F>) => {
      const { length } = goal.directions;
      if (typeof epsilon !== 'number' && epsilon.length !== length) {
        refuse(caller, 'epsilon', `a number, or ${length} of them (one per objective)`, epsilon);
      }
      let held = members.map((member) => boxed(member, goal, { epsilon }));
      for (const candidate of candidates) {
        const next = boxed(candidate, goal, { epsilon });
        if (Number.isNaN(next.violation) || held.some((one) => excludes(one, next))) continue;
        held = held.filter((one) => !excludes(next, one));
        held.push(next);
      }
      return goal.front(held.map(({ member }) => member));
    },
  );
}
