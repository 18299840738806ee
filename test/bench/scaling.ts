// How the CPU time of each selection and replacement grows with the population and the genome.
import * as allele from 'allele';
import type { Individual, OperatorContext } from 'allele';

type Genome = readonly number[];
type Members = Individual<Genome>[];
type Call = (parents: Members, offspring: Members, context: OperatorContext<Genome>) => unknown;

const LIMIT = 13;
const ROUNDS = 9;
const MICROSECONDS = 8000;
/** Populations used in turn, so that both sizes touch as much memory and no branch is learnt. */
const MEMBERS = 20_000;

const distance = allele.hammingDistance();
const selecting =
  (selection: allele.Selection<Genome, number, OperatorContext<Genome>>): Call =>
  (parents, _, context) =>
    selection(parents, parents.length, context);

const operators: Record<string, Call> = {
  uniformSelection: selecting(allele.uniformSelection()),
  sequentialSelection: selecting(allele.sequentialSelection()),
  truncationSelection: selecting(allele.truncationSelection()),
  tournament: selecting(allele.tournament({ size: 2 })),
  fineGrainedTournament: selecting(allele.fineGrainedTournament({ size: 5.4 })),
  doubleTournament: selecting(
    allele.doubleTournament({ complexity: (genome: Genome) => genome[0] }),
  ),
  rouletteWheel: selecting(allele.rouletteWheel()),
  stochasticUniversalSampling: selecting(allele.stochasticUniversalSampling()),
  linearRankSelection: selecting(allele.linearRankSelection()),
  exponentialRankSelection: selecting(allele.exponentialRankSelection()),
  boltzmannSelection: selecting(allele.boltzmannSelection({ temperature: 1 })),
  costWeightedSelection: selecting(allele.costWeightedSelection({ size: 20 })),
  eliteMateSelection: selecting(allele.eliteMateSelection()),
  dissimilarMateSelection: selecting(allele.dissimilarMateSelection<Genome>({ distance })),
  dissimilarNeighbourSelection: (parents, _, context) =>
    allele.dissimilarNeighbourSelection({ distance })(parents, parents.length, {
      ...context,
      focal: parents[0],
    }),
  unequalMates: selecting(allele.unequalMates<Genome>(allele.tournament({ size: 2 }))),
  elitist: allele.elitist(),
  'elitist, 10 elites': allele.elitist({ count: 10 }),
  generational: allele.generational(),
  muPlusLambda: allele.muPlusLambda(),
  muCommaLambda: (parents, offspring, context) =>
    allele.muCommaLambda()(parents.slice(parents.length / 5), offspring, context),
  steadyStateReplacement: (parents, offspring, context) =>
    allele.steadyStateReplacement()(parents, offspring.slice(0, 2), context),
  familyReplacement: allele.familyReplacement(),
  ageLimit: allele.ageLimit({ generations: 3 }),
  withoutDuplicates: allele.withoutDuplicates<Genome>(allele.muPlusLambda()),
  deterministicCrowding: allele.deterministicCrowding({ distance }),
  restrictedTournament: allele.restrictedTournament({ distance }),
  'clearing, 2 niches': allele.clearing<Genome>({
    distance: (a, b) => Math.abs(a[0] - b[0]),
    radius: 1,
  }),
  'entropyPreserving, by features': allele.entropyPreserving<Genome>({
    distance,
    features: (genome) => genome.map((bit, i) => 2 * i + bit),
  }),
};

const cpu = (): number => {
  const { user, system } = process.cpuUsage();
  return user + system;
};

/** Returns a function that gives the mean CPU microseconds of a call at this size. */
function workload(size: number, length: number, members: number): (call: Call) => number {
  const random = allele.createRandom(1);
  const { create } = allele.bits(length);
  const populations = Array.from({ length: members / size }, () =>
    Array.from({ length: size }, () => ({ genome: create({ random }), fitness: random.float() })),
  );
  let turn = 0;
  return (call) => {
    const context = {
      random,
      goal: allele.maximizing,
      memory: allele.createMemory(),
    } as OperatorContext<Genome>;
    const started = cpu();
    let calls = 0;
    while (cpu() - started < MICROSECONDS) {
      for (let i = 0; i < populations.length / 2; i++, calls++, turn += 2) {
        call(
          populations[turn % populations.length],
          populations[(turn + 1) % populations.length],
          context,
        );
      }
    }
    return (cpu() - started) / calls;
  };
}

/** The least time at each size. The sizes take turns, so that a busy spell hits both. */
function leastTimes(call: Call, sizes: ((call: Call) => number)[]): number[] {
  const rounds = Array.from({ length: ROUNDS }, () => sizes.map((time) => time(call)));
  return sizes.map((_, i) => Math.min(...rounds.map((times) => times[i])));
}

export default function scaling([only = '']: readonly string[]): void {
  const byPopulation = [200, 2000, 1000, 10_000].map((size) => workload(size, 32, MEMBERS));
  const byGenome = [100, 1000].map((length) => workload(100, length, (MEMBERS * 20) / length));
  console.log(
    '| Operator | µs for 1,000 members | 200 to 2,000 members | 1,000 to 10,000 members | 100 to 1,000 genes |',
  );
  console.log('| --- | --- | --- | --- | --- |');
  const missed: string[] = [];
  for (const [name, call] of Object.entries(operators)) {
    if (!new RegExp(only).test(name)) continue;
    const [few, more, small, large] = leastTimes(call, byPopulation);
    const [short, long] = leastTimes(call, byGenome);
    const ratios = [more / few, large / small, long / short];
    if (Math.max(...ratios) > LIMIT) missed.push(name);
    console.log(
      `| ${[name, small.toFixed(0), ...ratios.map((ratio) => ratio.toFixed(1))].join(' | ')} |`,
    );
  }
  console.log(`Above ${LIMIT} times: ${missed.join('; ') || 'none'}`);
}
