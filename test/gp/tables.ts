import { createRandom } from 'allele';

/** Options for `fitFormula`: three columns from 1 to 4, and a law of them. */
export function tableOf(law, rows = 60, noise = 0) {
  const random = createRandom(rows);
  const inputs = Array.from({ length: rows }, () => [0, 1, 2].map(() => random.uniform(1, 4)));
  return { inputs, targets: inputs.map((row) => law(...row) + noise * random.normal()), seed: 1 };
}
