import { createRandom, run, type Algorithm, type ConstrainedFitness } from 'allele';
import type { SolveContext } from '../../runner';
import { loadHighs } from '../../shared/highs';
import { guidedAlgorithm, multilevelAlgorithm } from './assembly';
import { branchAndCut, type Proof } from './branch-and-cut';
import { capacityOf, score, sum, type Graph, type Sides } from './graph';
import { packTrees, type Guidance } from './guided';

export interface Settings extends Guidance {
  readonly tolerance: number;
  readonly plain: boolean;
  readonly branches: number | undefined;
  readonly generations: number | undefined;
}

export interface Bisection extends Proof {
  readonly value: number;
  readonly solution: Sides;
  readonly optimal: boolean;
}

/** Beyond this many edges a proof is out of reach, so the default gives all its time to evolution. */
const PROVABLE_EDGES = 1000;

/** The best feasible partition of all those scored, whoever made them. */
class Incumbent {
  value = Infinity;
  sides: Sides | undefined;
  evaluations = 0;

  constructor(
    private readonly graph: Graph,
    private readonly capacity: number,
  ) {}

  readonly offer = (sides: Sides): ConstrainedFitness => {
    const fitness = score(this.graph, this.capacity, sides);
    this.evaluations++;
    if (fitness.violation === 0 && fitness.value < this.value)
      [this.value, this.sides] = [fitness.value, sides];
    return fitness;
  };
}

function checkBalance({ weights }: Graph, capacity: number): void {
  const heaviest = weights.reduce((a, b) => Math.max(a, b));
  if (heaviest <= capacity && 2 * capacity >= sum(weights)) return;
  throw new Error(
    `no bisection exists: a side may weigh ${capacity}, the heaviest node weighs ${heaviest} and all ` +
      `weigh ${sum(weights)}; raise --tolerance`,
  );
}

export async function bisect(graph: Graph, context: SolveContext<Settings>): Promise<Bisection> {
  const { options, paper, seconds, secondsLeft, onGeneration } = context;
  const capacity = capacityOf(graph, options.tolerance);
  checkBalance(graph, capacity);
  const task = { graph, capacity, secondsLeft };
  const best = new Incumbent(graph, capacity);
  best.offer(packTrees(graph.weights, [...graph.weights.keys()]));
  const random = createRandom(context.seed);
  let generation = 0;
  const report = (): void => {
    if (best.sides)
      onGeneration({
        generation: generation++,
        evaluations: best.evaluations,
        best: { fitness: best.value },
      });
  };
  const evolve = (
    algorithm: Algorithm<Sides, ConstrainedFitness>,
    generations: number,
    stagnation: number,
    share = 1,
  ): void => {
    const stop = {
      generations,
      stagnation,
      seconds: share * secondsLeft(),
      predicate: () => best.value === 0,
    };
    run(algorithm, { fitness: best.offer, stop, seed: random.int(2 ** 30), onGeneration: report });
  };

  const small = graph.edges.length <= PROVABLE_EDGES;
  const nodes =
    options.branches ?? (!paper && !small ? 0 : seconds === undefined ? 2000 : Infinity);
  if (!paper) {
    const unhurried = seconds !== undefined && nodes === 0;
    const generations = options.generations ?? (unhurried ? Infinity : 50);
    evolve(
      multilevelAlgorithm(task),
      generations,
      unhurried ? Infinity : small ? 5 : 20,
      nodes ? 0.5 : 1,
    );
  }
  let proof: Proof = { bound: 0, nodes: 0, cuts: 0 };
  if (nodes > 0 && secondsLeft() > 0) {
    const guidance = options.plain ? { ...options, filter: 'none' as const } : options;
    proof = branchAndCut(await loadHighs(), {
      ...task,
      nodes,
      upperBound: () => best.value,
      offer: best.offer,
      onRelaxation(guide, node) {
        if (paper && node % 5 === 0)
          evolve(guidedAlgorithm(task, guide, guidance, 150), options.generations ?? 300, 60);
        if (!paper && node % 20 === 0) evolve(guidedAlgorithm(task, guide, guidance, 30), 50, 10);
      },
    });
  }
  if (best.sides)
    return {
      value: best.value,
      solution: best.sides,
      optimal: proof.bound >= best.value,
      ...proof,
    };
  const reason = proof.bound === Infinity ? 'exists' : 'was found within the budget';
  throw new Error(`no bisection with sides of at most ${capacity} ${reason}; raise --tolerance`);
}
