import { brokenPairsDistance, createRandom, geneticAlgorithm, iterate, permutation } from 'allele';
import { plotTour } from 'allele/plot';
import { parseTsplib, tspDistance, tspInstance, type TspInstance } from 'allele/tsp';
import { drawing, element } from '../shared/svg';
import { replacements, selections, tourCrossovers, tourMutations, type Tour } from './choices';
import {
  codesOf,
  optionLines,
  pick,
  PICTURE,
  program,
  sampledDiversity,
  stopLines,
} from './problem';
import type { Problem, Settings } from './problem';

const CITIES = 120;
/** Beyond this a generation takes so long that the page seems to hang. */
const MOST_CITIES = 3000;

const survivors = replacements<Tour>(5);
const slots = {
  selection: codesOf(selections),
  crossover: codesOf(tourCrossovers),
  mutation: codesOf(tourMutations),
  replacement: codesOf(survivors),
};

function instanceOf({ file }: Settings): TspInstance {
  const random = createRandom('cities');
  if (!file)
    return tspInstance(Array.from({ length: CITIES }, () => [random.int(130), random.int(100)]));
  const instance = parseTsplib(file.bytes);
  if (instance.fixedEdges)
    throw new Error(`${file.name} has fixed edges, which only solveTsp keeps.`);
  if (instance.dimension <= MOST_CITIES) return instance;
  throw new Error(
    `${file.name} has ${instance.dimension} cities, and the playground takes ${MOST_CITIES}. Use solveTsp.`,
  );
}

function picture(instance: TspInstance, tour: Tour): string {
  if (instance.points || instance.display) return plotTour(instance, tour, PICTURE);
  const place = { x: PICTURE.width / 2, y: PICTURE.height / 2, 'text-anchor': 'middle' };
  return drawing({ ...PICTURE, title: instance.name }, [
    element('text', place, 'This file has distances but no coordinates.'),
  ]);
}

export const tour: Problem = {
  title: 'A tour',
  measures: { best: 'Length', diversity: 'Edges apart' },
  slots,
  code(settings) {
    const { file } = settings;
    const options = optionLines(slots, settings);
    const imports = file
      ? [
          "import { parseTsplib, tspDistance } from 'allele/tsp';",
          "import { readFileSync } from 'node:fs';",
        ]
      : ["import { tspDistance } from 'allele/tsp';"];
    const cities = file
      ? [
          `const cities = parseTsplib(readFileSync(${JSON.stringify(file.name)}));`,
          'const n = cities.dimension;',
        ]
      : [
          `const n = ${CITIES};`,
          "const random = createRandom('cities');",
          'const cities = Array.from({ length: n }, () => [random.int(130), random.int(100)]);',
        ];
    return program(imports, [
      ...cities,
      'const distance = tspDistance(cities);',
      ...(options.join().includes('apart') ? ['const apart = brokenPairsDistance();'] : []),
      '',
      'const { best } = evolve({',
      '  representation: permutation(n),',
      '  minimize: (tour) => tour.reduce((sum, city, i) => sum + distance(city, tour[(i + 1) % n]), 0),',
      ...options,
      ...stopLines(settings),
      '});',
      'console.log(best.fitness);',
    ]);
  },
  *frames(settings) {
    const instance = instanceOf(settings);
    const n = instance.dimension;
    const distance = tspDistance(instance);
    const apart = brokenPairsDistance();
    const algorithm = geneticAlgorithm({
      representation: permutation(n),
      selection: pick(selections, settings, 'selection').make(),
      crossover: pick(tourCrossovers, settings, 'crossover').make(distance),
      mutation: pick(tourMutations, settings, 'mutation').make(),
      replacement: pick(survivors, settings, 'replacement').make(apart),
    });
    for (const { generation, evaluations, best, statistics, population } of iterate(algorithm, {
      minimize: (order) =>
        order.reduce((sum, city, i) => sum + distance(city, order[(i + 1) % n]), 0),
      stop: { generations: settings.generations },
      seed: settings.seed,
    })) {
      yield {
        generation,
        evaluations,
        best: best.fitness,
        mean: statistics.mean,
        diversity: sampledDiversity(population, apart),
        picture: () => picture(instance, best.genome),
      };
    }
  },
};
