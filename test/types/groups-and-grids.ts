import { evolve, groupLabels, matrix, optimize, swapMutation, uniformCrossover } from 'allele';

const tables = groupLabels({ sizes: [2, 3] });
const minimize = (tableOf: readonly number[]) => tableOf[0] ?? 0;
evolve({ representation: tables, minimize, mutation: swapMutation(), initial: [[0, 0, 1, 1, 1]] });
// @ts-expect-error It would not keep the sizes.
evolve({ representation: tables, minimize, crossover: uniformCrossover() });
evolve({ representation: groupLabels({ length: 5 }), minimize, crossover: uniformCrossover() });

const { best } = optimize({
  representation: matrix({ rows: 2, columns: 7, items: (_, day) => (day ? ['E', '-'] : ['-']) }),
  maximize: (rows) => rows.flat().filter((shift) => shift === 'E').length,
  batchSize: 8,
});
export const shift: 'E' | '-' | undefined = best.genome[0]?.[0];
// @ts-expect-error No cell has this value.
export const isLate = best.genome[0]?.[0] === 'L';
