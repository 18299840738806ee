import {
  evaluate,
  knapsackRepair,
  type BoundedSearch,
  type Knapsack,
  type KnapsackCore,
  type LinearConstraint,
  type LinearSolveOptions,
  type LinearSolver,
  type Neighbourhood,
} from 'allele';
import { solveProgram } from '../../shared/highs';
import { chosenItems, total, type Bits } from './problem';
import { knapsackProgram } from './programs';

/** SWP: one item leaves and another enters, if it fits. */
export function swapMoves({ profits, weights, capacities }: Knapsack): Neighbourhood<Bits> {
  return (genome) => {
    const [inside, outside] = [chosenItems(genome), chosenItems(genome, 0)];
    const room = weights.map((row, i) => capacities[i] - total(row, genome));
    const leaving = (move: number): number => inside[move % inside.length];
    const entering = (move: number): number => outside[Math.floor(move / inside.length)];
    return {
      size: inside.length * outside.length,
      delta(move) {
        const [a, b] = [leaving(move), entering(move)];
        const fits = weights.every((row, i) => row[b] - row[a] <= room[i]);
        return fits ? profits[b] - profits[a] : NaN;
      },
      neighbour: (move) => genome.with(leaving(move), 0).with(entering(move), 1),
    };
  };
}

/** RGF(1) if `bit` is 1, and AGR(1) if it is 0: one such bit flips, and repair and fill follow. */
export function greedyMoves(knapsack: Knapsack, bit: number): Neighbourhood<Bits> {
  const repair = knapsackRepair(knapsack);
  return (genome) => {
    const items = chosenItems(genome, bit);
    return { size: items.length, neighbour: (move) => repair(genome.with(items[move], 1 - bit)) };
  };
}

/** IRF if `bit` is 1, and IAR if it is 0: exactly `count` such bits flip, and the others are free. */
export function flipsExactly(genome: Bits, bit: number, count: number): LinearConstraint {
  const variables = chosenItems(genome, bit);
  const ones = bit ? variables.length - count : count;
  return { variables, coefficients: variables.map(() => 1), min: ones, max: ones };
}

/** Searches IRF or IAR by an integer programme, whose relaxation bounds the whole profit. */
export function integerSearch(
  knapsack: KnapsackCore,
  { bit, count }: { bit: number; count: number },
  solver: LinearSolver,
  limits: () => LinearSolveOptions,
): BoundedSearch<Bits> {
  const repair = knapsackRepair(knapsack);
  const solve = (genome: Bits, integer: boolean): ReturnType<typeof solveProgram> =>
    solveProgram(
      solver,
      knapsackProgram(knapsack, integer, flipsExactly(genome, bit, count)),
      limits(),
    );
  return {
    bound(genome) {
      const result = solve(genome, false);
      if (result.status !== 'optimal') return undefined;
      // Rounding lets equal bounds tie.
      return Number((knapsack.fixedProfit + result.solution.value).toPrecision(12));
    },
    *search(start) {
      const { solution } = solve(start.genome, true);
      if (!solution) return start;
      // The solver's tolerance can let a large load overflow.
      const [found] = yield* evaluate<Bits, number>([repair(solution.values)]);
      return found.fitness > start.fitness ? found : start;
    },
  };
}
