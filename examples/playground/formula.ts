import { createRandom, type Checkpoint } from 'allele';
import { fitFormula } from 'allele/gp';
import { plotFront } from 'allele/plot';
import { codesOf, pick, PICTURE, program, type Problem } from './problem';

const laws: readonly { code: string; of: (a: number, b: number) => number }[] = [
  { code: '2 * Math.PI * Math.sqrt(a / b)', of: (a, b) => 2 * Math.PI * Math.sqrt(a / b) },
  { code: '(a * b) / (a + b)', of: (a, b) => (a * b) / (a + b) },
  { code: 'Math.exp(-a / 2) * Math.cos(3 * b)', of: (a, b) => Math.exp(-a / 2) * Math.cos(3 * b) },
];
const slots = { law: codesOf(laws), noise: ['0.01', '0.1', '0.001'] };

export const formula: Problem = {
  title: 'A formula from noisy data',
  measures: { best: 'R²', diversity: 'Nodes' },
  slots,
  code: (settings) =>
    program(
      ["import { fitFormula } from 'allele/gp';"],
      [
        'const random = createRandom(1);',
        'const inputs = Array.from({ length: 100 }, () => [random.uniform(1, 5), random.uniform(1, 5)]);',
        `const law = (a: number, b: number) => ${pick(slots.law, settings, 'law')};`,
        `const targets = inputs.map(([a, b]) => law(a, b) + ${pick(slots.noise, settings, 'noise')} * random.normal());`,
        'const { r2 } = fitFormula({',
        '  inputs,',
        '  targets,',
        "  names: ['a', 'b'],",
        `  generations: ${settings.generations},`,
        `  seed: ${settings.seed},`,
        '});',
        'console.log(r2);',
      ],
    ),
  *frames(settings) {
    const random = createRandom(1);
    const inputs = Array.from({ length: 100 }, () => [random.uniform(1, 5), random.uniform(1, 5)]);
    const [law, noise] = [pick(laws, settings, 'law').of, +pick(slots.noise, settings, 'noise')];
    const targets = inputs.map(([a, b]) => law(a, b) + noise * random.normal());
    let resume: Checkpoint | undefined;
    // Each call goes on from the last for one more generation, so that the page can pause between them.
    for (let generation = 0; generation <= settings.generations; generation++) {
      const found = fitFormula({
        inputs,
        targets,
        names: ['a', 'b'],
        generations: generation,
        seed: settings.seed,
        resume,
      });
      resume = found.checkpoint;
      const points = found.front.map(({ size, r2 }) => [size, Math.log10(1 - r2)]);
      const options = {
        ...PICTURE,
        title: found.text,
        labels: ['Nodes', 'Error, as log₁₀(1 − R²)'],
      };
      const picture = (): string => plotFront(points, options);
      yield {
        generation,
        evaluations: found.evaluations,
        best: found.r2,
        diversity: found.size,
        picture,
      };
    }
  },
};
