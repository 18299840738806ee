import * as a from 'allele';

const share = a.real({ min: 0, max: 1 });
const lookAlikes = [{ id: 1 }, { id: 1 }, { id: 2 }, { id: 3 }, { id: 3 }];
const lesson = a.record({ room: a.oneOf(['a', 'b']), hour: a.integer({ min: 8, max: 11 }) });

/** One of each kind of representation, and the ways to nest them. */
export const spaces = {
  bits: a.bits(8),
  reals: a.reals({ length: 3, min: [0, -5, 10], max: [1, 5, 20] }),
  integers: a.integers({ length: 4, min: [0, 5, 0, -3], max: [3, 9, 1, 3] }),
  choice: a.choice([
    ['a', 'b'],
    ['x', 'y'],
    ['p', 'q', null],
  ]),
  permutation: a.permutation(lookAlikes),
  repeats: a.permutationWithRepetition([2, 1, 2]),
  subset: a.subset(9, { minSize: 2, maxSize: 4 }),
  fixedSum: a.fixedSum({ sum: 10, length: 4 }),
  groups: a.groupLabels({ length: 6, maxGroups: 3 }),
  tables: a.groupLabels({ sizes: [2, 3, 2], length: 6 }),
  tree: a.spanningTree({ vertices: 5 }),
  real: share,
  nullable: a.oneOf([null, 1, 2]),
  stepSizes: a.withStepSizes(a.reals({ length: 2, min: 0, max: 1 })),
  matrix: a.matrix({ rows: 2, row: a.reals({ length: 3, min: 0, max: 1 }) }),
  grid: a.matrix({ rows: 3, columns: 2, items: (i, j) => lookAlikes.slice(i + j) }),
  listOfReals: a.list({ element: share, minLength: 1, maxLength: 4 }),
  listOfRecords: a.list({ element: lesson, length: 3 }),
  mixed: a.record({ share, kind: a.oneOf(lookAlikes), count: a.integer({ min: 1, max: 9 }) }),
  nested: a.record({
    order: a.permutation(lookAlikes),
    weeks: a.matrix({ rows: 2, row: a.list({ element: lesson, minLength: 1, maxLength: 2 }) }),
  }),
};

/** A rugged number from 0 to 1 for any genome. */
export function scramble(genome: unknown, salt = 0) {
  let hash = salt + 1;
  for (const letter of JSON.stringify(genome))
    hash = Math.imul(hash ^ letter.charCodeAt(0), 0x9e3779b1) >>> 3;
  return (hash % 1000) / 1000;
}

export const goals = {
  minimizing: { goal: a.minimizing, fitness: (genome) => scramble(genome) },
  constrained: {
    goal: a.feasibleFirst(a.maximizing),
    fitness: (genome) => ({ value: scramble(genome), violation: scramble(genome, 1) - 0.4 }),
  },
  pareto: {
    goal: a.pareto(['minimize', 'maximize']),
    fitness: (genome) => [scramble(genome), scramble(genome, 1)],
  },
};

const sampled = ({ mutation }) => a.mutationNeighbourhood({ mutation, size: 4 });
const descent = (representation) => a.descent({ neighbourhood: sampled(representation) });
const distance = (x, y) => Math.abs(scramble(x, 2) - scramble(y, 2));
const sized =
  (make, populationSize = 4) =>
  (options) =>
    make({ ...options, populationSize });

/** Each takes `{ representation, goal }`, and perhaps `initial`. */
export const populations = {
  geneticAlgorithm: sized(a.geneticAlgorithm),
  unique: sized((o) =>
    a.geneticAlgorithm({ ...o, replacement: a.withoutDuplicates(a.muPlusLambda()) }),
  ),
  steadyStateAlgorithm: sized(a.steadyStateAlgorithm),
  memeticAlgorithm: sized((o) =>
    a.memeticAlgorithm({ ...o, improve: o.representation.mutation, improveRate: 0.2 }),
  ),
  managedMemeticAlgorithm: sized((o) =>
    a.managedMemeticAlgorithm({ ...o, distance, threshold: 0.01 }),
  ),
  populationMutationAlgorithm: sized(a.populationMutationAlgorithm),
  biasedRandomKeyAlgorithm: sized(a.biasedRandomKeyAlgorithm),
  cellularAlgorithm: sized(a.cellularAlgorithm),
  hierarchicalCellularAlgorithm: sized(a.hierarchicalCellularAlgorithm),
  scatterSearch: sized((o) => a.scatterSearch({ ...o, distance, poolSize: 4 }), 3),
  randomSearch: sized(a.randomSearch),
  cmaEs: sized(a.cmaEs),
  differentialEvolution: sized(a.differentialEvolution),
  evolutionStrategy: sized((o) =>
    a.evolutionStrategy({ ...o, survival: 'plus', offspringSize: 4 }),
  ),
  particleSwarm: sized(a.particleSwarm),
  nsga2: sized(a.nsga2),
  nsga3: sized(a.nsga3),
  spea2: sized(a.spea2),
  smsEmoa: sized(a.smsEmoa),
  moead: sized(a.moead),
  gde3: sized(a.gde3),
  smpso: sized(a.smpso),
  ibea: sized(a.ibea),
  rvea: sized(a.rvea),
  ageMoea2: sized(a.ageMoea2),
  frontHillClimbing: sized((o) => a.frontHillClimbing({ ...o, stagnation: 3 })),
  paretoLocalSearch: sized((o) =>
    a.paretoLocalSearch({
      ...o,
      neighbours: (genome, context) => [o.representation.mutation(genome, context)],
    }),
  ),
  adaptiveAnnealing: sized(a.adaptiveAnnealing, 2),
  linkageLearning: a.linkageLearning,
  treeStructuredParzenEstimator: sized(a.treeStructuredParzenEstimator),
  autoAlgorithm: a.autoAlgorithm,
};

/** The same for searches, whose `initial` is one genome. */
export const searches = {
  descent: (o) => a.descent({ ...o, neighbourhood: sampled(o.representation) }),
  sampledDescent: (o) =>
    a.sampledDescent({ ...o, neighbourhoods: [sampled(o.representation)], stagnation: 10 }),
  simulatedAnnealing: (o) =>
    a.simulatedAnnealing({ ...o, neighbourhood: sampled(o.representation), length: 5 }),
  tabuSearch: (o) =>
    a.tabuSearch({ ...o, neighbourhood: sampled(o.representation), stagnation: 5 }),
  iteratedLocalSearch: (o) =>
    a.iteratedLocalSearch({
      ...o,
      perturbation: o.representation.mutation,
      search: descent(o.representation),
    }),
  variableNeighbourhoodDescent: (o) =>
    a.variableNeighbourhoodDescent({ ...o, searches: [descent(o.representation)] }),
  grasp: ({ initial, ...o }) =>
    a.grasp({
      ...o,
      construct: initial ? () => initial : o.representation.create,
      search: descent(o.representation),
    }),
};

const restarts = (inner) => a.withRestarts(inner, { when: ({ age }) => age > 1 });
const islands = (inner) => a.islandModel({ islands: [inner, inner], interval: 1 });

export const wrappers = {
  bare: (inner) => inner,
  restarts,
  islands,
  archive: (inner) => a.withArchive(inner),
  penalty: (inner) => a.withAdaptivePenalty(inner),
  level: (inner) => a.withEpsilonLevel(inner, { generations: 3 }),
  islandsOfRestarts: (inner) => islands(restarts(inner)),
  restartsOfIslands: (inner) => restarts(islands(inner)),
  islandsOfIslands: (inner) => islands(islands(inner)),
};
