// Inputs beyond the limits, each with the start of its refusal. It is plain JavaScript, so that a process with a small heap can load it.
import * as a from 'allele';

const reals = (length) => a.reals({ length, min: 0, max: 1 });
const small = { representation: reals(3) };
const two = { ...small, goal: a.pareto(['minimize', 'minimize']) };
const huge = { populationSize: 1e9 };
const random = a.createRandom(1);
const improve = (genome) => genome;
const distance = a.euclideanDistance();
const search = a.descent({ neighbourhood: a.bitFlipNeighbourhood() });
const nested = (depth) => `${'['.repeat(depth)}${']'.repeat(depth)}`;

const populations = Object.entries({
  evolve: { ...small, minimize: () => 0 },
  steadyStateAlgorithm: small,
  memeticAlgorithm: { ...small, improve },
  populationMutationAlgorithm: small,
  biasedRandomKeyAlgorithm: small,
  cellularAlgorithm: small,
  hierarchicalCellularAlgorithm: small,
  randomSearch: small,
  gridSearch: { ...small, points: 3 },
  scatterSearch: { ...small, distance },
  grasp: { construct: improve, search },
  cmaEs: small,
  differentialEvolution: small,
  evolutionStrategy: small,
  particleSwarm: small,
  nsga2: two,
  nsga3: two,
  spea2: two,
  smsEmoa: two,
  moead: two,
  frontHillClimbing: two,
}).map(([name, options]) => [
  `${name}: populationSize must be at most`,
  () => a[name]({ ...options, ...huge }),
]);

export const oversized = [
  ...populations,
  ['nsga2: offspringSize must be at most 1000000', () => a.nsga2({ ...two, offspringSize: 1e9 })],
  [
    'evolutionStrategy: offspringSize must be at most',
    () => a.evolutionStrategy({ ...small, offspringSize: 1e9 }),
  ],
  [
    'scatterSearch: poolSize must be at most',
    () => a.scatterSearch({ ...small, distance, poolSize: 1e9 }),
  ],
  ['oversampledStart: size must be at most', () => a.oversampledStart({ size: 1e9 })],
  ...[a.bits(1e4), a.permutation(1e4), a.matrix({ rows: 100, row: reals(100) })].map(
    (representation) => [
      'geneticAlgorithm: populationSize times the genes must be at most 500000000, got 1000000000',
      () => a.geneticAlgorithm({ representation, populationSize: 1e5 }),
    ],
  ),
  ['bits: length must be at most 10000000, got 10000000000', () => a.bits(1e10)],
  ['reals: length must be at most', () => reals(1e10)],
  ['integers: length must be at most', () => a.integers({ length: 1e10, min: 0, max: 1 })],
  ['fixedSum: length must be at most', () => a.fixedSum({ length: 1e10, sum: 1 })],
  ['groupLabels: length must be at most', () => a.groupLabels({ length: 1e10 })],
  ['choice: length must be at most', () => a.choice({ length: 1e10, items: [1] })],
  ['permutation: the count must be at most', () => a.permutation(1e10)],
  ['randomKeys: the count must be at most', () => a.randomKeys(1e10)],
  ['lehmerCode: the count must be at most', () => a.lehmerCode(1e10)],
  ['subset: maxSize must be at most', () => a.subset(1e10).create({ random })],
  ['subset: size must be at most', () => a.subset(1e10, { size: 1e9 })],
  ...[a.subset(1e10), a.record({ some: a.list({ element: reals(1), maxLength: 1e9 }) })].map(
    (representation) => [
      'evolve: the number of genes must be at most',
      () => a.evolve({ representation, minimize: () => 0 }),
    ],
  ),
  [
    'evolve: populationSize times the genes',
    () => a.evolve({ representation: a.subset(6e6), populationSize: 200, minimize: () => 0 }),
  ],
  ['spanningTree: vertices must be at most', () => a.spanningTree({ vertices: 5e7 })],
  ['permutationWithRepetition: the sum of', () => a.permutationWithRepetition([1e10])],
  [
    'list: maxLength must be at most',
    () => a.list({ element: reals(1), maxLength: 1e10 }).create({ random }),
  ],
  ['list: the number of genes', () => a.list({ element: reals(1e4), length: 1e4 })],
  ['matrix: the number of genes', () => a.matrix({ rows: 1e5, row: reals(1e5) })],
  [
    'referenceDirections: the number of directions times objectives must be at most 20000000',
    () => a.referenceDirections({ objectives: 1000, divisions: 2 }),
  ],
  ['moead: populationSize must be at most 20000', () => a.moead({ ...two, populationSize: 1e5 })],
  [
    'gridSearch: the size of the grid must be below',
    () => a.gridSearch({ representation: reals(100), points: 1e6 }),
  ],
  [
    'cmaEs: the number of genes without diagonal must be at most 10000',
    () => a.cmaEs({ representation: reals(1e5), diagonal: false }),
  ],
  ['completeTopology: the number of links', () => a.completeTopology()(1e5, { random })],
  ['ringTopology: the number of links', () => a.ringTopology({ radius: 1e5 })(1e5, { random })],
  [
    'smallWorldTopology: the number of links',
    () => a.smallWorldTopology({ radius: 1e5 })(1e5, { random }),
  ],
  [
    'scaleFreeTopology: the number of links',
    () => a.scaleFreeTopology({ edges: 1e9 })(1e5, { random }),
  ],
  ['parseCheckpoint: the nesting must be at most 1000', () => a.parseCheckpoint(nested(1e7))],
  [
    'stringifyCheckpoint: the nesting must be at most 1000',
    () => a.stringifyCheckpoint({ algorithm: 'deep', state: JSON.parse(nested(1e5)) }),
  ],
];
