// Runs that release 1.1.0 stored while they were under way, one for each search of `optimize`, each
// archive and each phase of a solver. `solve` takes further options, such as `resume`.
import * as a from 'allele';
import { fitFormula } from 'allele/gp';
import { solveTsp } from 'allele/tsp';
import { solveVrp } from 'allele/vrp';
import { archived, bounded, bowl, bowls, featured } from './runs.js';

const reals = a.reals({ length: 3, min: -1, max: 2 });
const jobs = Array.from({ length: 9 }, (_, i) => ({
  hours: 1 + ((7 * i) % 5),
  due: (11 * i) % 20,
}));
const points = Array.from({ length: 150 }, (_, i) => [(i * 37) % 151, (i * i) % 139]);

function lateness(order) {
  let clock = 0;
  return order.reduce((late, job) => late + Math.max(0, (clock += job.hours) - job.due), 0);
}
const pairs = (bits) => bits.filter((bit, i) => bit === bits[(i + 5) % bits.length]).length;
const corners = (count) => (x) =>
  Array.from({ length: count }, (_, k) => bowl(x.map((value, i) => value - ((k + i * k) % 4) / 3)));

const optimizing = (options) => (more) => a.optimize({ ...options, seed: 1, ...more });
const onReals = optimizing({ representation: reals, minimize: bowl, stop: { evaluations: 2000 } });
const onFront = (count) =>
  optimizing({
    representation: reals,
    goal: a.pareto(Array(count).fill('minimize')),
    fitness: corners(count),
    stop: { evaluations: 300 },
  });
const running = (make, fitness) => (more) =>
  a.run(make(), { fitness, seed: 1, stop: { generations: 8 }, ...more });
const two = { representation: reals, populationSize: 8, goal: a.pareto(['minimize', 'minimize']) };
const withArchive = (archive) => running(() => a.withArchive(a.nsga2(two), archive), bowls);

const deliveries = {
  points: points.slice(0, 9),
  demands: [0, ...Array(8).fill(1)],
  windows: [null, ...Array.from({ length: 8 }, (_, i) => [20 * i, 300 + 30 * i])],
  vehicles: [{ capacity: 3 }, { capacity: 5, fixedCost: 20, count: 1 }],
};
const rows = points.slice(1, 40);
const table = { inputs: rows, targets: rows.map(([x, y], i) => x * Math.sqrt(y) + (i % 3)) };

export const underWay = {
  'optimize: adaptiveAnnealing': optimizing({
    representation: a.permutation(jobs),
    minimize: lateness,
    stop: { evaluations: 30_000 },
  }),
  'optimize: linkageLearning': optimizing({
    representation: a.bits(12),
    maximize: pairs,
    stop: { evaluations: 8000 },
  }),
  'optimize: treeStructuredParzenEstimator': (more) =>
    onReals({ stop: { evaluations: 60 }, ...more }),
  'optimize: differentialEvolution': onReals,
  'optimize: cmaEs': optimizing({
    representation: reals,
    goal: a.feasibleFirst(a.minimizing),
    fitness: bounded,
    stop: { evaluations: 2000 },
  }),
  'optimize: polish': onReals,
  'optimize: nsga2': onFront(2),
  'optimize: ageMoea2': onFront(3),
  'optimize: nsga3': onFront(6),
  'optimize against the clock': (more) => onReals({ stop: { seconds: 0.3 }, ...more }),
  'optimize with no budget': (more) => onReals({ stop: undefined, ...more }),
  paretoArchive: withArchive(a.paretoArchive()),
  gridArchive: withArchive(a.gridArchive({ size: 6 })),
  epsilonArchive: withArchive(a.epsilonArchive({ epsilon: 0.1 })),
  mapElites: running(() => a.mapElites({ ...archived, offspringSize: 8 }), featured),
  cmaMae: running(
    () => a.cmaMae({ ...archived, voronoiCells: 12, emitters: 2, offspringSize: 8, baseline: 9 }),
    featured,
  ),
  noveltySearch: running(
    () => a.noveltySearch({ ...archived, features: undefined, archiveSize: 10 }),
    featured,
  ),
  'solveTsp against the clock': (more) => solveTsp(points, { seed: 1, seconds: 0.4, ...more }),
  'solveTsp on a path': (more) =>
    solveTsp(points, { seed: 1, populationSize: 6, path: { from: 3 }, ...more }),
  'solveVrp with one member': (more) => solveVrp(deliveries, { seed: 1, generations: 6, ...more }),
  'solveVrp with a population': (more) =>
    solveVrp(deliveries, { seed: 1, generations: 40, ...more }),
  fitFormula: (more) => fitFormula({ ...table, maxSize: 14, seed: 1, generations: 7, ...more }),
};
