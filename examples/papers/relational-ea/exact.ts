import { createBitMatrix, type LinearSolver } from 'allele';
import { solveProgram } from '../../shared/highs';
import { feasibleColumns, membersOf, sizeOf, type Conflicts } from './problem';

const MAX_ENUMERATED = 22;

/** Section 5: every optimum, by testing the matrix that has a column for each of the 2^n sets. */
export function allOptima(conflicts: Conflicts): number[][] {
  const { rivals, free } = conflicts;
  if (rivals.length > MAX_ENUMERATED) {
    throw new RangeError(`allOptima: at most ${MAX_ENUMERATED} vertices, got ${rivals.length}`);
  }
  const membership = createBitMatrix(
    rivals.length,
    2 ** rivals.length,
    (v, set) => !!((set >> v) & 1),
  );
  const feasible = feasibleColumns(conflicts, membership);
  let most = -Infinity;
  let optima: number[][] = [];
  for (let column = 0; column < membership.columns; column++) {
    if (!feasible.has(0, column)) continue;
    const set = rivals.map((_, vertex) => (column >> vertex) & 1);
    const merit = free ? sizeOf(set) : -sizeOf(set);
    if (merit > most) [most, optima] = [merit, []];
    if (merit === most) optima.push(membersOf(set));
  }
  return optima;
}

/** The size of an optimum, from the 0/1 programme with a constraint for each conflict. */
export function optimalSize({ rivals, free }: Conflicts, solver: LinearSolver): number {
  const result = solveProgram(solver, {
    direction: 'maximize',
    variables: rivals.map(() => ({ cost: 1, max: 1, integer: true })),
    constraints: rivals.flatMap((own, u) =>
      own.filter((v) => v > u).map((v) => ({ variables: [u, v], coefficients: [1, 1], max: 1 })),
    ),
  });
  if (result.status !== 'optimal') throw new Error(`the programme is ${result.status}`);
  return free ? result.solution.value : rivals.length - result.solution.value;
}
