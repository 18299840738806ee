import { createRandom, feasibleFirst, minimizing, sortByFitness } from 'allele';
import type { ConstrainedFitness, Individual, Random } from 'allele';
import { solveVrp, type VrpProblem } from 'allele/vrp';
import type { SolveContext } from '../../../runner';
import { refuseUnpackable, type Network, type Plan } from '../network';
import { shortlist } from './shortlist';

/** A set of depots in the race, and its best plan so far. */
type Candidate = Individual<Plan, ConstrainedFitness> & { readonly open: readonly number[] };

/** Each round searches fewer sets for longer. `steps` of ruin and recreate are for each candidate and customer. */
const ROUNDS = [
  { candidates: 48, steps: 10 },
  { candidates: 12, steps: 50 },
  { candidates: 4, steps: 200 },
  { candidates: 1, steps: 1000 },
];
/** A time limit can lengthen the run by this factor at most. */
const STRETCH = 20;
/** The most steps in a generation of `solveVrp`. */
const GENERATION_STEPS = 1000;

const goal = feasibleFirst(minimizing);

/** The routing problem that is left once the depots are chosen. Each has its own kind of vehicle. */
function routingFrom(network: Network, open: readonly number[]): VrpProblem {
  const { size, nodes, costs, depots, capacities } = network;
  return {
    distances: Array.from({ length: nodes }, (_, from) =>
      costs.subarray(from * nodes, (from + 1) * nodes),
    ),
    demands: [...network.demands, ...depots.map(() => 0)],
    depots: depots.map((depot) => size + depot),
    vehicles: open.map((depot) => ({
      start: size + depot,
      capacity: network.vehicleCapacity,
      totalCapacity: capacities[depot],
      fixedCost: network.routeCost,
    })),
  };
}

/** Routes sets of depots, and keeps the accounts of the whole race. */
class Race {
  private readonly random: Random;
  private generation = 0;
  private evaluations = 0;
  private seconds = 0;
  private leader?: Candidate;

  constructor(
    private readonly network: Network,
    private readonly context: SolveContext,
  ) {
    this.random = createRandom(context.seed);
  }

  /** Steps a second so far; Infinity before the first. */
  get speed(): number {
    return this.evaluations ? this.evaluations / this.seconds : Infinity;
  }

  /** Searches for about so many steps, from the set's best plan if it has one. */
  route({ open, genome }: Pick<Candidate, 'open'> & Partial<Candidate>, steps: number): Candidate {
    const { network } = this;
    const { routes, evaluations, seconds } = solveVrp(routingFrom(network, open), {
      start: genome?.map(({ depot, stops }) => ({ vehicle: open.indexOf(depot), stops })),
      generations: Math.ceil(steps / GENERATION_STEPS),
      seconds: this.context.secondsLeft(),
      seed: this.random.int(2 ** 31),
    });
    this.evaluations += evaluations;
    if (evaluations) this.seconds += seconds;
    const plan = routes.map(({ vehicle, stops }) => network.trip(open[vehicle], stops));
    const fitness = network.score(plan);
    // Routing is blind to opening costs, so it could later use an idle depot and make the plan dearer.
    const used = open.filter((depot) => plan.some((trip) => trip.depot === depot));
    return this.report({ open: fitness.violation > 0 ? open : used, genome: plan, fitness });
  }

  private report(candidate: Candidate): Candidate {
    const leader = (this.leader = rank([this.leader ?? candidate, candidate])[0]);
    const { generation, evaluations } = this;
    this.context.onGeneration({ generation, evaluations, best: { fitness: leader.fitness.value } });
    this.generation++;
    return candidate;
  }
}

const rank = (candidates: readonly Candidate[]): Candidate[] =>
  sortByFitness(candidates, goal) as Candidate[];

/** Shortlists sets of depots by an estimate, and races them by searching their routes. */
export function solveByRace(network: Network, context: SolveContext<{ effort: number }>): Plan {
  const { seed, seconds, secondsLeft, options } = context;
  const race = new Race(network, context);
  const heaviest = Math.max(...network.demands);
  const holdsAll = (open: readonly number[]): boolean =>
    open.some((depot) => network.capacities[depot] >= heaviest);
  if (!holdsAll(network.depots)) refuseUnpackable();
  const sets = shortlist(network, ROUNDS[0].candidates - 1, seed, secondsLeft() / 5).filter(
    holdsAll,
  );
  const reserve = 0.7 * secondsLeft();
  let field: Candidate[] = [];
  for (const open of sets)
    if (!field.length || secondsLeft() >= reserve) field.push(race.route({ open }, 0));
  // The depots that suffice in sum may be too few for demands that cannot be divided.
  if (field.every(({ fitness }) => fitness.violation > 0))
    field.push(race.route({ open: network.depots }, 0));

  const planned = ROUNDS.flatMap(({ candidates, steps }) =>
    Array<number>(Math.min(candidates, field.length)).fill(steps * network.size * options.effort),
  );
  const nextSteps = (): number => {
    const affordable = (0.95 * secondsLeft() * race.speed) / planned.reduce((a, b) => a + b);
    const scale =
      seconds === undefined || race.speed === Infinity ? 1 : Math.min(STRETCH, affordable);
    return scale * (planned.shift() as number);
  };
  for (const { candidates } of ROUNDS) {
    const racing = field.slice(0, candidates);
    field = rank(
      racing.map((candidate) => (secondsLeft() ? race.route(candidate, nextSteps()) : candidate)),
    );
  }
  return field[0].fitness.violation > 0 ? refuseUnpackable() : field[0].genome;
}
