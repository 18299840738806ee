// npm run bench -- formulas [--python FILE] [--seed N] [feynman] [measured]
// Test R² of fitFormula. FILE is a Python that can import gplearn, which then gets the same time on each table.
import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { createProject } from '../support/project';
import { feynmanTables, measuredTables, r2Of } from './formulas/tables';

const SETS = { feynman: [feynmanTables, 10], measured: [measuredTables, 30] } as const;

export default async function formulas(args: string[]) {
  const { values, positionals } = parseArgs({
    args,
    options: { python: { type: 'string' }, seed: { type: 'string', default: '1' } },
    allowPositionals: true,
  });
  const project = createProject();
  const { fitFormula } = await project.load('gp').finally(project.remove);
  const seed = +values.seed;
  for (const set of positionals.length ? positionals : Object.keys(SETS)) {
    const [tables, seconds] = SETS[set];
    console.log('| Table | Test R² | Nodes | Seconds | gplearn |\n| --- | --: | --: | --: | --: |');
    const rows = tables().map(({ name, train, test }) => {
      const found = fitFormula({ ...train, seconds, seed });
      const ours = r2Of(test.inputs.map(found.predict), test.targets);
      const input = JSON.stringify({ train, test, seconds, seed });
      const output =
        values.python &&
        execFileSync(values.python, ['test/bench/formulas/with-gplearn.py'], { input });
      const theirs = output ? r2Of(JSON.parse(`${output}`), test.targets) : NaN;
      console.log(
        `| ${name} | ${ours.toFixed(5)} | ${found.size} | ${found.seconds.toFixed(1)} | ${theirs.toPrecision(5)} |`,
      );
      // A long formula can be this accurate too, without being the law.
      return { ours, theirs, isExact: ours > 1 - 1e-11 && found.size <= 25 };
    });
    const count = (test: (row: (typeof rows)[0]) => boolean) => rows.filter(test).length;
    console.log(
      `Of ${rows.length}: ${count(({ ours }) => ours > 0.999)} above 0.999, and ${count(({ isExact }) => isExact)} exact.`,
    );
    if (values.python)
      console.log(
        `gplearn: ${count(({ theirs }) => theirs > 0.999)} above 0.999, and ahead on ${count(({ ours, theirs }) => theirs > ours + 1e-9)}.`,
      );
  }
}
