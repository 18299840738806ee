import {
  knapsackCore,
  knapsackEfficiencies,
  knapsackRepair,
  run,
  type Algorithm,
  type AlgorithmState,
  type Knapsack,
} from 'allele';
import {
  choiceOption,
  integerOption,
  numberOption,
  type SolveContext,
  type Values,
} from '../../runner';
import { loadHighs, solveProgram } from '../../shared/highs';
import { greedyStart, guidedSearch, memetic, tabuMemetic, type Setting } from './assembly';
import { chosenItems, total, type Bits } from './problem';
import { knapsackProgram, relax } from './programs';

/** The paper's names for the relevances that need no relaxation. */
export const RELEVANCES = {
  simple: 'simple',
  scaled: 'scaled',
  st: 'excess',
  fp: 'relativeExcess',
} as const;

/** The limits of a run that is given none. */
const USUAL = { seconds: 10, generations: { tabu: 10, ma: 5000, rgvns: 100, ilp: 0 } };
const SECONDS_PER_NEIGHBOURHOOD = 5;

export const solveOptions = {
  solver: choiceOption('By default tabu, or ma with --paper', ['tabu', 'ilp', 'ma', 'rgvns']),
  radius: integerOption('Free items on each side of the centre of the core', { min: 0 }),
  efficiency: choiceOption('The order of the items', ['duals', 'simple', 'scaled', 'st', 'fp'], {
    default: 'duals',
  }),
  generations: integerOption('Generations, or shakes of rgvns', { min: 0 }),
  nodes: integerOption('Nodes for each integer programme, in place of a time limit', { min: 1 }),
  target: numberOption('Stop at this profit; ilp ignores it'),
};

type Context = SolveContext<Values<typeof solveOptions>>;
type SolverName = NonNullable<Context['options']['solver']>;

export interface KnapsackAnswer {
  readonly value: number;
  readonly solution: number[];
  /** The value of the relaxation, unless time ran out before it was solved. */
  readonly upperBound?: number;
  readonly coreSize: number;
}

/** The time left; a run that is given no limit of any kind gets the usual one. */
function clockOf({ options, seconds, secondsLeft }: Context, name: SolverName): () => number {
  if ((seconds ?? (name === 'ilp' ? options.nodes : options.generations)) !== undefined)
    return secondsLeft;
  const end = performance.now() + 1000 * USUAL.seconds;
  return () => Math.max(0, end - performance.now()) / 1000;
}

function solveCore(
  name: SolverName,
  setting: Setting,
  { options, seed, seconds, secondsLeft, onGeneration }: Context,
): Bits {
  const { core, relaxed, solver } = setting;
  if (name === 'ilp') {
    const start = greedyStart(core, relaxed);
    const limits = { seconds: secondsLeft(), nodes: options.nodes, start };
    return solveProgram(solver, knapsackProgram(core, true), limits).solution?.values ?? start;
  }
  const generations =
    options.generations ?? (seconds === undefined ? USUAL.generations[name] : Infinity);
  const drive = <S extends AlgorithmState<Bits>>(algorithm: Algorithm<Bits, number, S>): Bits =>
    run(algorithm, {
      // Only the tabu solver has genomes scored before their repair.
      maximize: (genome) =>
        name === 'tabu' && !fits(core, genome)
          ? -1
          : core.fixedProfit + total(core.profits, genome),
      stop: { generations, seconds: secondsLeft(), target: options.target },
      seed,
      onGeneration,
    }).best.genome;
  if (name === 'rgvns') return drive(guidedSearch(setting));
  return drive((name === 'ma' ? memetic : tabuMemetic)(setting));
}

const fits = ({ weights, capacities }: Knapsack, genome: Bits): boolean =>
  weights.every((row, i) => total(row, genome) <= capacities[i]);

function answerFor(
  knapsack: Knapsack,
  genome: Bits,
  efficiencies: readonly number[],
): Pick<KnapsackAnswer, 'value' | 'solution'> {
  const order = [...genome.keys()].sort((a, b) => efficiencies[b] - efficiencies[a] || a - b);
  // An item that was fixed at 0 may still fit.
  const filled = knapsackRepair(knapsack, { order })(genome);
  return { value: total(knapsack.profits, filled), solution: chosenItems(filled) };
}

export async function solveKnapsack(knapsack: Knapsack, context: Context): Promise<KnapsackAnswer> {
  const { options, paper } = context;
  const { profits, capacities } = knapsack;
  const name = options.solver ?? (paper ? 'ma' : 'tabu');
  const secondsLeft = clockOf(context, name);
  const solver = await loadHighs();
  const relaxation = secondsLeft() ? relax(solver, knapsack, secondsLeft()) : undefined;
  if (!relaxation) {
    const empty = profits.map(() => 0);
    return { ...answerFor(knapsack, empty, knapsackEfficiencies(knapsack)), coreSize: 0 };
  }
  const { values, duals, bound } = relaxation;
  const relevance = options.efficiency === 'duals' ? duals : RELEVANCES[options.efficiency];
  const efficiencies = knapsackEfficiencies(knapsack, { relevance });
  const usualRadius = paper ? 0.15 * profits.length : 30 + capacities.length / 3;
  const radius = options.radius ?? Math.round(usualRadius);
  const core = knapsackCore(knapsack, { efficiencies, relaxed: values, radius });
  const { nodes } = options;
  const setting: Setting = {
    core,
    relaxed: core.items.map((item) => values[item]),
    duals,
    solver,
    limits: () => ({
      nodes,
      seconds: Math.min(secondsLeft(), nodes ? Infinity : SECONDS_PER_NEIGHBOURHOOD),
    }),
  };
  const genome = solveCore(name, setting, { ...context, secondsLeft });
  const answer = answerFor(knapsack, core.lift(genome), efficiencies);
  return { ...answer, upperBound: bound, coreSize: core.items.length };
}
