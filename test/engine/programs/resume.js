// Resumes each run from <name>.json up to generation 6, and writes its checkpoint back.
import { run } from 'allele';
import { checkpointFile } from 'allele/node';
import { solveTsp } from 'allele/tsp';
import { runs } from './runs.js';

for (const { name, make, objective, score } of runs) {
  const { load, save } = checkpointFile(`${name}.json`);
  save(run(make(), { [objective]: score, resume: load(), stop: { generations: 6 } }).checkpoint);
}

const { load, save } = checkpointFile('solveTsp.json');
save(solveTsp(JSON.parse(process.argv[2]), { resume: load(), generations: 6 }).checkpoint);
