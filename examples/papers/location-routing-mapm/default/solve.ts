import { createRandom, feasibleFirst, minimizing, mutationNeighbourhood, run } from 'allele';
import { simulatedAnnealing, sortByFitness, withAdaptivePenalty } from 'allele';
import type { ConstrainedFitness, Individual, Random } from 'allele';
import { mean, type SolveContext } from '../../../runner';
import { refuseUnpackable, type Network, type Plan } from '../network';
import { Rebuilder } from './ruin-and-recreate';
import { shortlist } from './shortlist';

/** A set of depots in the race, and its best plan so far. */
type Entrant = Individual<Plan, ConstrainedFitness> & { readonly open: readonly number[] };

/** Each round anneals fewer sets for longer. `draws` is for each entrant and customer. */
const ROUNDS = [
  { entrants: 48, draws: 8 },
  { entrants: 12, draws: 40 },
  { entrants: 4, draws: 150 },
  { entrants: 1, draws: 800 },
];
const TEMPERATURES = 100;
/** The first and last temperature, as shares of the mean leg from a customer to its fifth nearest. */
const [HOT, COLD] = [0.6, 0.02];
/** A time limit can lengthen the run by this factor at most. */
const STRETCH = 20;

const goal = feasibleFirst(minimizing);

/** Anneals plans, and keeps the accounts of the whole race. */
class Race {
  private readonly random: Random;
  private readonly leg: number;
  private readonly weight: number;
  private generation = 0;
  private evaluations = 0;
  private seconds = 0;
  private leader?: Entrant;

  constructor(
    private readonly network: Network,
    private readonly context: SolveContext,
  ) {
    this.random = createRandom(context.seed);
    const sample = this.random.sample(network.size, Math.min(network.size, 50));
    const fifthNearest = (customer: number): number =>
      network.nearest(customer).slice(0, 5).at(-1) ?? customer;
    this.leg = mean(sample.map((customer) => network.leg(customer, fifthNearest(customer)))) || 1;
    this.weight = (2 * this.leg) / (network.loadOf(network.customers) / network.size || 1);
  }

  /** Draws a second so far; Infinity before the first. */
  get speed(): number {
    return this.seconds ? this.evaluations / this.seconds : Infinity;
  }

  /** A greedy plan that overloads a depot only where it must. */
  enter(open: readonly number[]): Entrant {
    const genome = new Rebuilder(this.network, open, 1e6 * this.weight).build(this.random);
    return { open, genome, fitness: this.network.score(genome) };
  }

  anneal({ open, genome }: Entrant, draws: number): Entrant {
    const rebuilder = new Rebuilder(this.network, open, this.weight);
    const search = simulatedAnnealing({
      initial: genome,
      goal,
      neighbourhood: mutationNeighbourhood<Plan>({
        mutation: (plan, { random }) => rebuilder.rebuild(plan, random),
        size: 1,
      }),
      temperature: HOT * this.leg,
      cooling: (COLD / HOT) ** (1 / TEMPERATURES),
      length: Math.max(1, Math.round(draws / TEMPERATURES)),
      iterations: TEMPERATURES,
    });
    const { best, evaluations, seconds } = run(
      withAdaptivePenalty(search, { weight: this.weight }),
      {
        fitness: (plan) => this.network.score(plan),
        stop: { seconds: this.context.secondsLeft() },
        seed: this.random.int(2 ** 31),
      },
    );
    this.evaluations += evaluations;
    this.seconds += seconds;
    return this.report({ ...best, open });
  }

  private report(entrant: Entrant): Entrant {
    const leader = (this.leader = rank([this.leader ?? entrant, entrant])[0]);
    const { generation, evaluations } = this;
    this.context.onGeneration({ generation, evaluations, best: { fitness: leader.fitness.value } });
    this.generation++;
    return entrant;
  }
}

const rank = (entrants: readonly Entrant[]): Entrant[] =>
  sortByFitness(entrants, goal) as Entrant[];

/** Shortlists sets of depots by an estimate, and races them by annealing their routes. */
export function solveByRace(network: Network, context: SolveContext<{ effort: number }>): Plan {
  const { seed, seconds, secondsLeft, options } = context;
  const race = new Race(network, context);
  const sets = shortlist(network, ROUNDS[0].entrants - 1, seed, secondsLeft() / 5);
  const reserve = 0.7 * secondsLeft();
  let field: Entrant[] = [];
  for (const open of sets)
    if (!field.length || secondsLeft() >= reserve) field.push(race.enter(open));
  // The depots that suffice in sum may be too few for demands that cannot be divided.
  if (field.every(({ fitness }) => fitness.violation > 0)) field.push(race.enter(network.depots));

  const planned = ROUNDS.flatMap(({ entrants, draws }) =>
    Array<number>(Math.min(entrants, field.length)).fill(draws * network.size * options.effort),
  );
  const nextDraws = (): number => {
    const affordable = (0.95 * secondsLeft() * race.speed) / planned.reduce((a, b) => a + b);
    const scale =
      seconds === undefined || race.speed === Infinity ? 1 : Math.min(STRETCH, affordable);
    return scale * (planned.shift() as number);
  };
  for (const { entrants } of ROUNDS) {
    const racing = field.slice(0, entrants);
    field = rank(
      racing.map((entrant) => (secondsLeft() ? race.anneal(entrant, nextDraws()) : entrant)),
    );
  }
  return field[0].fitness.violation > 0 ? refuseUnpackable() : field[0].genome;
}
