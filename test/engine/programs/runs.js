// One small run for each algorithm. It is plain JavaScript, so that threads and processes can load it.
import * as a from 'allele';

/** Fails for some genomes, and is infinitely bad for others. */
export function changes(bits) {
  const count = bits.filter((bit, i) => bit !== bits[i - 1]).length;
  return count === 5 ? NaN : count === 6 ? -Infinity : count;
}
export const bowl = (x) => x.reduce((sum, value, i) => sum + (value - i / 4) * (value - i / 4), 0);
export const bowls = (x) => [bowl(x), bowl(x.map((value) => 1 - value))];
export const featured = (x) => ({ value: bowl(x), features: [x[0], x[1] * x[2]] });
export const bounded = (x) => ({ value: bowl(x), violation: Math.max(0, 1 - x[0] - x[1]) });

const bits = { representation: a.bits(16), populationSize: 9 };
const reals = { representation: a.reals({ length: 3, min: -1, max: 2 }), populationSize: 8 };
const two = { ...reals, goal: a.pareto(['minimize', 'minimize']) };
const constrained = () => a.geneticAlgorithm({ ...reals, goal: a.feasibleFirst(a.minimizing) });
const alone = { representation: bits.representation };
const neighbourhood = a.bitFlipNeighbourhood();
const descent = () => a.descent({ neighbourhood });
const improve = (genome) => genome.map((bit, i) => (i === 1 ? 1 - genome[0] : bit));
const flips = (count) => a.bitFlipMutation({ count });
const nudge = (x, step) =>
  x.map((value, i) => (i ? value : Math.max(-1, Math.min(2, value + step))));

function ant() {
  const genome = Array(16).fill(0);
  return {
    size: 16,
    cost: (i) => (genome[i] || genome.filter(Boolean).length === 6 ? Infinity : 1),
    add: (i) => (genome[i] = 1),
    genome: () => genome,
  };
}

const onBits = {
  geneticAlgorithm: () =>
    a.geneticAlgorithm({
      ...bits,
      mutation: a.adaptiveMutation([flips(1), flips(3)]),
      replacement: a.ageLimit({ generations: 2 }),
    }),
  steadyStateAlgorithm: () => a.steadyStateAlgorithm(bits),
  memeticAlgorithm: () => a.memeticAlgorithm({ ...bits, improve }),
  managedMemeticAlgorithm: () =>
    a.managedMemeticAlgorithm({
      ...bits,
      improve,
      distance: a.hammingDistance(),
      threshold: a.adaptiveThreshold({ max: 3 }),
    }),
  populationMutationAlgorithm: () => a.populationMutationAlgorithm({ ...bits, mutationCount: 3 }),
  cellularAlgorithm: () => a.cellularAlgorithm({ ...bits, topology: a.smallWorldTopology() }),
  hierarchicalCellularAlgorithm: () =>
    a.hierarchicalCellularAlgorithm({ ...bits, populationSize: 16 }),
  islandModel: () =>
    a.islandModel({
      islands: [a.geneticAlgorithm(bits), a.steadyStateAlgorithm(bits)],
      interval: 2,
    }),
  withRestarts: () => a.withRestarts(a.geneticAlgorithm(bits), { stagnation: 2 }),
  randomSearch: () => a.randomSearch(bits),
  scatterSearch: () =>
    a.scatterSearch({ ...bits, populationSize: 4, distance: a.hammingDistance() }),
  maxMinAntSystem: () =>
    a.maxMinAntSystem({
      trailCount: 16,
      trails: (genome) => genome.flatMap((bit, i) => (bit ? [i] : [])),
      begin: ant,
    }),
  operatorSwarm: () =>
    a.operatorSwarm({
      ...bits,
      search: descent(),
      relinking: a.pathRelinking({ path: a.genePath() }),
    }),
  descent: () => a.descent({ ...alone, neighbourhood }),
  sampledDescent: () =>
    a.sampledDescent({ ...alone, neighbourhoods: [neighbourhood], stagnation: 200 }),
  simulatedAnnealing: () => a.simulatedAnnealing({ ...alone, neighbourhood }),
  tabuSearch: () => a.tabuSearch({ ...alone, neighbourhood, tenure: { min: 2, max: 5 } }),
  iteratedLocalSearch: () =>
    a.iteratedLocalSearch({ ...alone, perturbation: flips(3), search: descent() }),
  variableNeighbourhoodDescent: () =>
    a.variableNeighbourhoodDescent({ ...alone, searches: [descent(), descent()] }),
  variableNeighbourhoodSearch: () =>
    a.variableNeighbourhoodSearch({
      ...alone,
      perturbations: [flips(2), flips(4)],
      search: descent(),
    }),
  grasp: () =>
    a.grasp({
      construct: alone.representation.create,
      search: descent(),
      relinking: a.pathRelinking({ path: a.genePath() }),
    }),
};

const onReals = {
  biasedRandomKeyAlgorithm: () => a.biasedRandomKeyAlgorithm(reals),
  cmaEs: () => a.cmaEs(reals),
  differentialEvolution: () => a.differentialEvolution(reals),
  evolutionStrategy: () => a.evolutionStrategy(reals),
  particleSwarm: () => a.particleSwarm(reals),
};

const onTwo = {
  nsga2: () => a.nsga2(two),
  nsga3: () => a.nsga3(two),
  spea2: () => a.spea2(two),
  moead: () => a.moead(two),
  smsEmoa: () => a.smsEmoa(two),
  withArchive: () => a.withArchive(a.nsga2(two)),
  frontHillClimbing: () => a.frontHillClimbing(two),
  paretoLocalSearch: () =>
    a.paretoLocalSearch({ ...two, neighbours: (x) => [nudge(x, 0.1), nudge(x, -0.1)] }),
  paretoMemeticAlgorithm: () =>
    a.paretoMemeticAlgorithm({
      ...two,
      search: a.paretoTabuSearch({
        move(x, { random }) {
          const step = random.between(-3, 3);
          return { genome: nudge(x, step / 10), added: [step], removed: [-step] };
        },
      }),
    }),
};

const withConstraints = {
  withAdaptivePenalty: () => a.withAdaptivePenalty(constrained()),
  withEpsilonLevel: () => a.withEpsilonLevel(constrained(), { generations: 5 }),
};

const selfTuning = {
  adaptiveAnnealing: () => a.adaptiveAnnealing(alone),
  linkageLearning: () => a.linkageLearning(alone),
  treeStructuredParzenEstimator: () => a.treeStructuredParzenEstimator(bits),
  autoAlgorithm: () => a.autoAlgorithm(alone),
};

const moreOnTwo = {
  gde3: () => a.gde3(two),
  smpso: () => a.smpso(two),
  ibea: () => a.ibea(two),
  rvea: () => a.rvea(two),
  ageMoea2: () => a.ageMoea2(two),
};

const range = { min: -1, max: 2 };
export const archived = { ...reals, goal: a.minimizing, features: [range, range] };
const archives = {
  mapElites: () => a.mapElites({ ...archived, voronoiCells: 12, offspringSize: 8 }),
  cmaMae: () => a.cmaMae({ ...archived, emitters: 2, offspringSize: 8 }),
  noveltySearch: () => a.noveltySearch({ ...archived, archiveSize: 12 }),
};

const table = (makers, objective, score) =>
  Object.entries(makers).map(([name, make]) => ({ name, make, objective, score }));

/** `objective` is the driver's option that takes `score`. */
export const runs = [
  ...table(onBits, 'maximize', changes),
  ...table(onReals, 'minimize', bowl),
  ...table(onTwo, 'fitness', bowls),
  ...table(withConstraints, 'fitness', bounded),
  ...table({ gridSearch: () => a.gridSearch({ ...reals, points: 12 }) }, 'minimize', bowl),
  ...table(selfTuning, 'maximize', changes),
  ...table(moreOnTwo, 'fitness', bowls),
  ...table(archives, 'fitness', featured),
];
