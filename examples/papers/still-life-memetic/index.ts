import { run } from 'allele';
import { choiceOption, defineExample, ensure, integerOption } from '../../runner';
import { drawing, element } from '../../shared/svg';
import { paperAlgorithm, symmetricAlgorithm, variants } from './assembly';
import { MAX_SIZE, type Board } from './board';
import { penalizedFitness } from './penalty';

const CELL = 20;

/** One step of Life on the board and the ring round it, cell by cell. */
function countStill(size: number, board: Board): number {
  const isRow = (row: readonly number[]): boolean =>
    row.length === size && row.every((cell) => cell === 0 || cell === 1);
  ensure(board.length === size && board.every(isRow), `the board is not ${size} × ${size} bits`);
  const at = (i: number, j: number): number => board[i]?.[j] ?? 0;
  for (let i = -1; i <= size; i++) {
    for (let j = -1; j <= size; j++) {
      let around = -at(i, j);
      for (const down of [-1, 0, 1])
        for (const right of [-1, 0, 1]) around += at(i + down, j + right);
      const next = around === 2 ? at(i, j) : Number(around === 3);
      ensure(next === at(i, j), `the cell in row ${i}, column ${j} changes`);
    }
  }
  return board.flat().filter(Boolean).length;
}

export default defineExample({
  title: 'The densest pattern that the Game of Life leaves as it is',
  options: {
    size: integerOption('The side of the board', { min: 1, max: MAX_SIZE, default: 14 }),
    variant: choiceOption('With --paper: the algorithm', variants, { default: 'mabe' }),
    generations: integerOption('Generations, each of as many births as there are members', {
      min: 1,
    }),
    target: integerOption('Stop at this many live cells', { min: 0 }),
  },
  generate: ({ options }) => options.size,
  solve(size, { options, paper, seed, seconds, secondsLeft, onGeneration }) {
    const cells = size ** 2;
    const { generations = seconds === undefined ? (paper ? 50 : 20) : undefined, target } = options;
    const algorithm = paper ? paperAlgorithm(size, options.variant) : symmetricAlgorithm(size);
    const { best, evaluations } = run(algorithm, {
      minimize: penalizedFitness(size),
      stop: {
        generations,
        seconds: secondsLeft(),
        target: target === undefined ? undefined : cells - target,
      },
      seed,
      onGeneration,
    });
    const found = best.fitness <= cells;
    // The empty board is the one still life that needs no search.
    const solution = found ? best.genome : best.genome.map((row) => row.map(() => 0));
    return { value: found ? cells - best.fitness : 0, solution, found, evaluations };
  },
  check: (size, { solution }) => countStill(size, solution),
  describe: (size, { value, solution, found }) =>
    found
      ? [
          `Live cells: ${value} of ${size ** 2}`,
          ...solution.map((row) => row.map((cell) => (cell ? '#' : '.')).join(' ')),
        ]
      : 'The search found no still life, so the answer is the empty board.',
  plot: (size, { value, solution }) =>
    drawing(
      {
        width: CELL * Math.max(8, size + 2),
        height: CELL * (size + 3),
        title: `${value} live cells`,
      },
      solution.map((row, i) =>
        row.map((cell, j) =>
          element('circle', {
            cx: CELL * (j + 1.5),
            cy: CELL * (i + 2.5),
            r: CELL * (cell ? 0.45 : 0.06),
          }),
        ),
      ),
    ),
});
