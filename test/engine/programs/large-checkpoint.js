// Saves and loads a checkpoint of <members> × 1,000 reals, and prints the process's peak memory in MB.
import { readdirSync } from 'node:fs';
import { evolve, reals } from 'allele';
import { checkpointFile } from 'allele/node';

const { checkpoint } = evolve({
  representation: reals({ length: 1000, min: 0, max: 1 }),
  minimize: (x) => x[0],
  populationSize: +process.argv[2],
  stop: { generations: 0 },
});
const file = checkpointFile(`large-${process.argv[2]}.json`);
try {
  file.save(checkpoint);
  const { population } = file.load().state;
  const peak = (1024 * process.resourceUsage().maxRSS) / 1e6;
  const isSame = checkpoint.state.population.every(({ genome }, i) =>
    genome.every((gene, k) => gene === population[i].genome[k]),
  );
  console.log(JSON.stringify({ peak, isSame }));
} catch ({ message }) {
  const left = readdirSync('.').filter((name) => name.startsWith(`large-${process.argv[2]}`));
  console.log(JSON.stringify({ message, left }));
}
