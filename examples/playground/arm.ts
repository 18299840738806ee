import { iterate, mapElites, minimizing, reals } from 'allele';
import { plotArchive } from 'allele/plot';
import { isoLine, realCrossovers, realMutations, type Point } from './choices';
import { codesOf, optionLines, pick, PICTURE, program, stopLines, type Problem } from './problem';

const crossovers = [isoLine, ...realCrossovers];
const slots = { crossover: codesOf(crossovers), mutation: codesOf(realMutations) };

/** An arm of ten equal links: how much it bends, and where its hand is. The program below repeats this. */
function fitness(angles: Point): { value: number; features: [number, number] } {
  let [heading, x, y] = [0, 0, 0];
  for (const angle of angles) {
    heading += angle;
    x += Math.cos(heading) / 10;
    y += Math.sin(heading) / 10;
  }
  return { value: angles.reduce((sum, angle) => sum + angle * angle, 0), features: [x, y] };
}

export const arm: Problem = {
  title: 'An archive: every reach of a robot arm',
  measures: { best: 'QD score', diversity: 'Coverage' },
  slots,
  code: (settings) =>
    program(
      [],
      [
        'const algorithm = mapElites({',
        '  representation: reals({ length: 10, min: -2, max: 2 }),',
        '  goal: minimizing,',
        '  features: [{ min: -1, max: 1, cells: 30 }, { min: -1, max: 1, cells: 30 }],',
        '  baseline: 20,',
        ...optionLines(slots, settings),
        '});',
        'const { state } = run(algorithm, {',
        '  fitness(angles) {',
        '    let [heading, x, y] = [0, 0, 0];',
        '    for (const angle of angles) {',
        '      heading += angle;',
        '      x += Math.cos(heading) / 10;',
        '      y += Math.sin(heading) / 10;',
        '    }',
        '    const value = angles.reduce((sum, angle) => sum + angle * angle, 0);',
        '    return { value, features: [x, y] };',
        '  },',
        ...stopLines(settings),
        '});',
        'console.log(state?.qdScore);',
      ],
    ),
  *frames(settings) {
    const algorithm = mapElites({
      representation: reals({ length: 10, min: -2, max: 2 }),
      goal: minimizing,
      features: [
        { min: -1, max: 1, cells: 30, name: 'The hand, across' },
        { min: -1, max: 1, cells: 30, name: 'The hand, up' },
      ],
      baseline: 20,
      crossover: pick(crossovers, settings, 'crossover').make(),
      mutation: pick(realMutations, settings, 'mutation').make(),
    });
    const options = { fitness, stop: { generations: settings.generations }, seed: settings.seed };
    for (const { generation, evaluations, state } of iterate(algorithm, options)) {
      const picture = (): string => plotArchive(state, { ...PICTURE, label: 'Bending' });
      yield { generation, evaluations, best: state.qdScore, diversity: state.coverage, picture };
    }
  },
};
