import { adaptiveThreshold, descent, localSearchMutation, managedMemeticAlgorithm } from 'allele';
import { minimizing, run, type Random, type Representation, type Start } from 'allele';
import type { SolveContext } from '../../../runner';
import type { Network, Plan } from '../network';
import { cross, decode, fromLists, listsOf, type Chromosome } from './chromosome';
import { nearestNeighbourLists, packedLists, savingsLists } from './construct';
import { brokenPairs, layOut, type Layout } from './distance';
import { tripNeighbourhood } from './moves';

type Parameters = Record<'populationSize' | 'threshold' | 'restartAfter' | 'admissions', number>;

/** Table 1, for a number of customers and depots together. */
export const parametersFor = (nodes: number): Parameters => ({
  populationSize: Math.ceil(nodes / 5 + 1),
  threshold: Math.ceil(nodes / 10) + 10,
  restartAfter: Math.ceil(2.5 * nodes),
  admissions: 10 * nodes,
});

/** A tiny instance has too few solutions for its admissions, so births are limited too. */
const BIRTHS_FOR_EACH_ADMISSION = 20;
const ATTEMPTS_AT_A_DISTINCT_START = 3;

/** What the algorithm needs to know of chromosomes. Each is split once. */
class Space {
  private readonly layouts = new WeakMap<Chromosome, Layout>();
  private readonly searches;

  constructor(
    private readonly network: Network,
    private readonly expired: () => boolean,
  ) {
    const [full, light] = [true, false].map((betweenDepots) =>
      localSearchMutation<Plan>({
        search: descent({ neighbourhood: tripNeighbourhood(network, betweenDepots) }),
        fitness: (plan) => network.score(plan).value,
      }),
    );
    this.searches = { full, light };
  }

  layout(chromosome: Chromosome): Layout {
    const { layouts, network } = this;
    const layout = layouts.get(chromosome) ?? layOut(decode(network, chromosome), network.size);
    layouts.set(chromosome, layout);
    return layout;
  }

  distance(a: Chromosome, b: Chromosome): number {
    const [first, second] = [this.layout(a), this.layout(b)];
    return Math.max(brokenPairs(first, second), brokenPairs(second, first));
  }

  improve(chromosome: Chromosome, search: 'full' | 'light', random: Random): Chromosome {
    if (this.expired()) return chromosome;
    const context = { random, goal: minimizing, expired: this.expired };
    return fromLists(
      listsOf(this.network, this.searches[search](this.layout(chromosome).plan, context)),
    );
  }

  /** Once time is up, it packs the depots and no more. */
  construct(heuristic: typeof savingsLists, random: Random): Chromosome {
    const lists = this.expired() ? undefined : heuristic(this.network, random);
    return this.improve(fromLists(lists ?? packedLists(this.network, random)), 'full', random);
  }

  readonly start: Start<Chromosome> = (count, { random }) => {
    const members: Chromosome[] = [];
    for (let failures = 0; members.length < count;) {
      if (members.length && this.expired()) members.push(members[0]);
      else {
        const member = this.construct(
          members.length % 2 ? savingsLists : nearestNeighbourLists,
          random,
        );
        const isCopy = members.some((other) => this.distance(member, other) === 0);
        failures = isCopy ? (failures + 1) % ATTEMPTS_AT_A_DISTINCT_START : 0;
        if (!failures) members.push(member);
      }
    }
    return members;
  };
}

/** The paper's MA|PM. `effort` scales the number of admissions. */
export function solveByPaper(network: Network, context: SolveContext<{ effort: number }>): Plan {
  const { seed, secondsLeft, onGeneration, options } = context;
  const space = new Space(network, () => secondsLeft() === 0);
  const representation: Representation<Chromosome> = {
    create: ({ random }) => space.construct(savingsLists, random),
    validate: (value) =>
      (value as Chromosome).order?.length === network.size ? undefined : 'a chromosome',
    crossover: (a, b, { random }) => cross(network, a, b, random),
    mutation(child, { random }) {
      if (random.chance(0.5)) return space.improve(child, 'full', random);
      return random.chance(0.7) ? space.improve(child, 'light', random) : child;
    },
  };
  const { populationSize, threshold, restartAfter, admissions } = parametersFor(network.nodes);
  const wanted = Math.ceil(options.effort * admissions);
  const algorithm = managedMemeticAlgorithm({
    representation,
    populationSize,
    initial: space.start,
    crossoverRate: 1,
    distance: (a, b) => space.distance(a, b),
    threshold: adaptiveThreshold({ max: threshold }),
    restartAfter,
    offspringSize: 1,
  });
  const { best } = run(algorithm, {
    minimize: (chromosome) => network.score(space.layout(chromosome).plan).value,
    stop: {
      seconds: secondsLeft(),
      generations: BIRTHS_FOR_EACH_ADMISSION * wanted,
      predicate: ({ state }) => state.admissions >= wanted || secondsLeft() === 0,
    },
    seed,
    onGeneration,
  });
  return space.layout(best.genome).plan;
}
