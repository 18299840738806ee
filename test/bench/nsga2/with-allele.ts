// NSGA-II on ZDT1, several times in one process. Prints each run's CPU time and front as JSON.
import { nsga2, polynomialMutation, run, simulatedBinaryCrossover } from 'allele';
import { zdt } from 'allele/benchmarks';

const runs = [0, 100, 200, 300, 400, 500, 600, 700].map((offset) => {
  const began = process.cpuUsage();
  const { representation, goal, fitness } = zdt(1);
  const algorithm = nsga2({
    representation,
    goal,
    crossover: simulatedBinaryCrossover({ eta: 20 }),
    mutation: polynomialMutation({ eta: 20, rate: 1 / 30 }),
  });
  const seed = Number(process.argv[2]) + offset;
  const { front } = run(algorithm, { fitness, seed, stop: { generations: 250 } });
  const { user, system } = process.cpuUsage(began);
  return { ms: (user + system) / 1000, front: front.map((member) => member.fitness) };
});
console.log(JSON.stringify(runs));
