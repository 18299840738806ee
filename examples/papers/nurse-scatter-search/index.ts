import { run } from 'allele';
import { choiceOption, defineExample, fileOption, integerOption } from '../../runner';
import { assemble } from './assembly';
import { checkRoster } from './check';
import { generateWard, penaltyOf, readRules, readWard, rosterCost } from './problem';
import { RowGraph } from './row-graph';

export default defineExample({
  title: 'Nurse rosters by scatter search, on NSPLib',
  options: {
    case: fileOption('The hard rules, as an NSPLib .gen file; needed with an instance file'),
    nurses: integerOption('Nurses in the built-in ward', { min: 1, max: 500, default: 25 }),
    move: choiceOption('How --paper combines two rosters', ['nurse', 'day'], { default: 'nurse' }),
    schedules: integerOption('Evaluations; with --paper, 5000 by default', { min: 1 }),
  },
  read(bytes, { options }) {
    if (!options.case) throw new Error('an instance needs its rules: add --case FILE.gen');
    return readWard(bytes, readRules(options.case));
  },
  generate: ({ options, random }) =>
    generateWard(options.nurses, random, options.case && readRules(options.case)),
  solve(ward, { options, paper, seed, seconds, secondsLeft, onGeneration }) {
    const evaluations = options.schedules ?? (paper ? 5000 : undefined);
    const open = seconds === undefined && evaluations === undefined;
    const graph = new RowGraph(ward.rules);
    const limit = open ? 10 : seconds === undefined ? undefined : secondsLeft();
    const deadline = performance.now() + 1000 * (limit ?? Infinity);
    const model = { ...ward, graph, expired: () => performance.now() >= deadline };
    const { best } = run(assemble(model, paper, options.move), {
      minimize: (roster) => rosterCost(ward, roster),
      stop: { evaluations, seconds: limit, stagnation: open ? 5 : undefined },
      seed,
      onGeneration,
    });
    return { value: best.fitness, solution: best.genome, penalty: penaltyOf(ward, best.genome) };
  },
  check: (ward, { solution }) => checkRoster(ward, solution),
  describe: ({ rules }, { value, solution, penalty }) => [
    `Cost ${value}: ${value - penalty} for preferences and ${penalty} for missing nurses`,
    ...solution.map((row, nurse) => {
      const cells = row.map((shift) => (shift === rules.shifts - 1 ? '-' : shift + 1));
      return `Nurse ${String(nurse + 1).padStart(3)}  ${cells.join(' ')}`;
    }),
  ],
});
