// Runs one contestant on one workload and prints its CPU times and results as JSON.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import * as allele from 'allele';

const [baseline, contestant, name, repeats] = process.argv.slice(2);
const { workloads, plainLoop } = await import(pathToFileURL(baseline).href);
const workload = workloads[name];

function withAllele() {
  const operators =
    name === 'onemax'
      ? {
          representation: allele.bits(1000),
          crossover: allele.twoPointCrossover(),
          mutation: allele.bitFlipMutation({ rate: 1 / 1000 }),
        }
      : {
          representation: allele.permutation(100),
          crossover: allele.orderCrossover(),
          mutation: allele.inversionMutation(),
        };
  return allele.evolve({
    ...operators,
    minimize: workload.cost,
    selection: allele.tournament({ size: 3 }),
    replacement: allele.elitist({ count: 1 }),
    populationSize: 200,
    crossoverRate: 0.9,
    mutationRate: 1,
    stop: { generations: 300 },
  }).best.fitness;
}

function withGeneticJs() {
  const Genetic = createRequire(`${process.cwd()}/`)('genetic-js');
  const genetic = Genetic.create();
  let best;
  // genetic-js turns its functions into text, so they can reach the workload only as a global.
  globalThis.yardstick = { ...workload, report: (fitness) => (best = fitness) };
  Object.assign(genetic, {
    optimize: Genetic.Optimize.Minimize,
    select1: Genetic.Select1.Tournament3,
    select2: Genetic.Select2.Tournament3,
    seed: () => globalThis.yardstick.create(),
    fitness: (genome) => globalThis.yardstick.cost(genome),
    crossover: (a, b) => globalThis.yardstick.cross(a, b),
    mutate: (genome) => globalThis.yardstick.mutate(genome),
    generation: (population) => (globalThis.yardstick.report(population[0].fitness), true),
  });
  genetic.evolve({ size: 200, iterations: 301, crossover: 0.9, mutation: 1, webWorkers: false });
  return best;
}

function heapGrowth() {
  const megabytes = [];
  allele.evolve({
    representation: allele.bits(16),
    minimize: workload.cost,
    populationSize: 4,
    stop: { generations: 1_000_000 },
    onGeneration({ generation }) {
      if (generation !== 10_000 && generation !== 1_000_000) return;
      globalThis.gc();
      megabytes.push(process.memoryUsage().heapUsed / 1e6);
    },
  });
  return megabytes;
}

const contestants = {
  loop: () => plainLoop(workload),
  allele: withAllele,
  'genetic-js': withGeneticJs,
  heap: heapGrowth,
};
const runs = Array.from({ length: Number(repeats) }, () => {
  const start = process.cpuUsage();
  const best = contestants[contestant]();
  const { user, system } = process.cpuUsage(start);
  return { ms: (user + system) / 1000, best };
});
console.log(JSON.stringify(runs));
