import { euclideanDistance, geneticAlgorithm, iterate, type Population } from 'allele';
import { rastrigin } from 'allele/benchmarks';
import { drawing, element } from '../shared/svg';
import { realCrossovers, realMutations, replacements, selections, type Point } from './choices';
import {
  codesOf,
  optionLines,
  pick,
  PICTURE,
  program,
  sampledDiversity,
  stopLines,
} from './problem';
import type { Problem } from './problem';

const { representation, fitness } = rastrigin({ length: 2 });
const REACH = representation.bounds?.max[0] ?? 0;

const survivors = replacements<Point>(0.7);
const slots = {
  selection: codesOf(selections),
  crossover: codesOf(realCrossovers),
  mutation: codesOf(realMutations),
  replacement: codesOf(survivors),
};

/** The population over the function's basins, which lie near the whole numbers; darker is deeper. */
function picture(population: Population<Point>): string {
  const unit = (PICTURE.height - 50) / (2 * REACH + 1);
  const at = ([x, y]: Point): { cx: number; cy: number } => ({
    cx: PICTURE.width / 2 + unit * x,
    cy: PICTURE.height / 2 + 15 - unit * y,
  });
  const wholes = Array.from({ length: 11 }, (_, i) => i - 5);
  const basins = wholes.flatMap((x) =>
    wholes.map((y) => {
      const opacity = 0.08 + 0.6 / (1 + fitness([x, y]) / 2);
      return element('circle', { ...at([x, y]), r: 0.42 * unit, fill: '#0072b2', opacity });
    }),
  );
  const members = population.map(({ genome }) =>
    element('circle', { ...at(genome), r: 3.5, fill: '#d55e00', stroke: '#fff' }),
  );
  return drawing({ ...PICTURE, title: 'The population over the basins of Rastrigin’s function' }, [
    ...basins,
    ...members,
  ]);
}

export const peaks: Problem = {
  title: 'A multimodal function',
  measures: { best: 'Value', diversity: 'Distance apart' },
  slots,
  code(settings) {
    const options = optionLines(slots, settings);
    return program(
      ["import { rastrigin } from 'allele/benchmarks';"],
      [
        'const { representation, fitness } = rastrigin({ length: 2 });',
        ...(options.join().includes('apart') ? ['const apart = euclideanDistance();'] : []),
        '',
        'const { best } = evolve({',
        '  representation,',
        '  minimize: fitness,',
        ...options,
        ...stopLines(settings),
        '});',
        'console.log(best.fitness);',
      ],
    );
  },
  *frames(settings) {
    const apart = euclideanDistance();
    const algorithm = geneticAlgorithm({
      representation,
      selection: pick(selections, settings, 'selection').make(),
      crossover: pick(realCrossovers, settings, 'crossover').make(),
      mutation: pick(realMutations, settings, 'mutation').make(),
      replacement: pick(survivors, settings, 'replacement').make(apart),
    });
    const options = {
      minimize: fitness,
      stop: { generations: settings.generations },
      seed: settings.seed,
    };
    for (const { generation, evaluations, best, statistics, population } of iterate(
      algorithm,
      options,
    )) {
      yield {
        generation,
        evaluations,
        best: best.fitness,
        mean: statistics.mean,
        diversity: sampledDiversity(population, apart),
        picture: () => picture(population),
      };
    }
  },
};
