import { checkInteger, checkOptions, refuse } from '../core/check';
import { checkLimit } from '../core/limits';
import type { ObjectiveVector, Points } from './dominance';
import { checkSomePoints } from './points';
import { checkWeights } from './scalarization';

/**
 * Options of {@link referenceDirections}.
 *
 * @category Several objectives
 */
export interface ReferenceDirectionsOptions {
  /** The number of objectives. */
  readonly objectives: number;
  /** Each coordinate is a multiple of 1 / `divisions`. */
  readonly divisions: number;
  /** Adds a second lattice, shrunk halfway to the centre, for many objectives. Default: 0, none. */
  readonly innerDivisions?: number;
}

const mostDirections = 1e6;

function latticeSize(objectives: number, divisions: number): number {
  let size = 1;
  for (let k = 1; k < objectives; k++) size = (size * (divisions + k)) / k;
  return divisions && size;
}

/** Every way to share `divisions` parts among the objectives, as fractions. */
function lattice(objectives: number, divisions: number): number[][] {
  if (!divisions) return [];
  const parts = new Array<number>(objectives).fill(0);
  parts[0] = divisions;
  const vectors: number[][] = [];
  for (;;) {
    vectors.push(parts.map((part) => part / divisions));
    const first = parts.findIndex((part) => part > 0);
    if (first === objectives - 1) return vectors;
    const rest = parts[first] - 1;
    parts[first] = 0;
    parts[0] = rest;
    parts[first + 1]++;
  }
}

/**
 * Evenly spread vectors whose coordinates sum to 1, for {@link nsga3} and {@link moead}.
 *
 * Two objectives and 2 divisions give (1, 0), (0.5, 0.5), (0, 1). Three objectives and 12 divisions
 * give 91 vectors.
 *
 * Source: Das and Dennis 1998; the inner layer is from Deb and Jain 2014.
 *
 * @example
 * ```ts
 * import { referenceDirections } from 'allele';
 *
 * console.log(referenceDirections({ objectives: 8, divisions: 3, innerDivisions: 2 }).length); // 156
 * ```
 * @throws If there would be more than a million.
 * @category Several objectives
 */
export function referenceDirections(options: ReferenceDirectionsOptions): ObjectiveVector[] {
  const caller = 'referenceDirections';
  checkOptions(caller, options, ['objectives', 'divisions', 'innerDivisions']);
  const { objectives, divisions, innerDivisions = 0 } = options;
  checkInteger(caller, 'objectives', objectives, 2, 1000);
  checkInteger(caller, 'divisions', divisions, 1);
  checkInteger(caller, 'innerDivisions', innerDivisions);
  const count = latticeSize(objectives, divisions) + latticeSize(objectives, innerDivisions);
  if (count > mostDirections) {
    refuse(caller, 'the number of directions', `at most ${mostDirections}`, count);
  }
  checkLimit(caller, 'the number of directions times objectives', count * objectives, 2e7);
  const inner = lattice(objectives, innerDivisions).map((vector) =>
    vector.map((share) => (share + 1 / objectives) / 2),
  );
  return lattice(objectives, divisions).concat(inner);
}

/** The finest lattice of at most `count` vectors, but never fewer than one for each objective. */
export function directionsWithin(objectives: number, count: number): ObjectiveVector[] {
  const finest = (room: number): number => {
    let divisions = 0;
    while (latticeSize(objectives, divisions + 1) <= room) divisions++;
    return divisions;
  };
  const divisions = finest(count) || 1;
  // With fewer divisions than objectives, every vector lies on the boundary.
  const room = divisions < objectives ? count - latticeSize(objectives, divisions) : 0;
  return referenceDirections({ objectives, divisions, innerDivisions: finest(room) });
}

export function checkReferenceDirections(caller: string, vectors: Points, length?: number): void {
  checkSomePoints(caller, 'referenceDirections', vectors, length);
  vectors.forEach((vector, i) => checkWeights(caller, `referenceDirections[${i}]`, vector));
}
