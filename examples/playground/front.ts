import { euclideanDistance, invertedGenerationalDistance, iterate, type Algorithm } from 'allele';
import { zdt } from 'allele/benchmarks';
import { plotFront } from 'allele/plot';
import { paretoAlgorithms, realCrossovers, realMutations, type Point } from './choices';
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

const { representation, goal, fitness, front: trueFront } = zdt(3);
const variation = { crossover: codesOf(realCrossovers), mutation: codesOf(realMutations) };
const slots = { algorithm: Object.keys(paretoAlgorithms), ...variation };

export const front: Problem = {
  title: 'Two objectives',
  measures: { best: 'IGD', diversity: 'Distance apart' },
  slots,
  code: (settings) =>
    program(
      ["import { zdt } from 'allele/benchmarks';"],
      [
        'const { representation, goal, fitness, front } = zdt(3);',
        `const algorithm = ${pick(slots.algorithm, settings, 'algorithm')}({`,
        '  representation,',
        '  goal,',
        ...optionLines(variation, settings),
        '});',
        'const { population } = run(algorithm, {',
        '  fitness,',
        ...stopLines(settings),
        '});',
        'const points = population.map((member) => member.fitness);',
        'console.log(invertedGenerationalDistance(points, front(200)));',
      ],
    ),
  *frames(settings) {
    const reference = trueFront(200);
    const apart = euclideanDistance();
    const assemble = pick(Object.values(paretoAlgorithms), settings, 'algorithm');
    const algorithm: Algorithm<Point, readonly [number, number]> = assemble({
      representation,
      goal,
      crossover: pick(realCrossovers, settings, 'crossover').make(),
      mutation: pick(realMutations, settings, 'mutation').make(),
    });
    const options = { fitness, stop: { generations: settings.generations }, seed: settings.seed };
    for (const { generation, evaluations, population } of iterate(algorithm, options)) {
      const points = population.map((member) => member.fitness);
      yield {
        generation,
        evaluations,
        best: invertedGenerationalDistance(points, reference),
        diversity: sampledDiversity(population, apart),
        picture: () => plotFront(points, { ...PICTURE, reference }),
      };
    }
  },
};
