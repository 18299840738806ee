// Checkpoints every generation without end, and prints a line once it is under way.
import { bits, evolve } from 'allele';
import { checkpointFile } from 'allele/node';
import { changes } from './runs.js';

const [path] = process.argv.slice(2);
const file = checkpointFile(path, { generations: 1 });
const resume = file.load();
evolve({
  representation: bits(200),
  maximize: changes,
  populationSize: 20,
  seed: 1,
  stop: { generations: Infinity },
  resume,
  onGeneration(progress) {
    file.onGeneration(progress);
    if (progress.generation === resume.generation + 1) console.log('started');
  },
});
