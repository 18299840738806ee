import type { HistoryEntry } from 'allele';
import { fitFormula, type FormulaResult } from 'allele/gp';
import { checkpointFile, progressLine } from 'allele/node';
import { plotHistory } from 'allele/plot';
import { solveTsp, type TspResult } from 'allele/tsp';
import { solveVrp, type VrpResult } from 'allele/vrp';

const points = [
  [0, 0],
  [1, 1],
];
const table = { inputs: points, targets: [1, 2] };

for (const onGeneration of [progressLine(), checkpointFile('run.json').onGeneration]) {
  solveTsp(points, { onGeneration });
  solveVrp({ points }, { onGeneration });
  fitFormula({ ...table, onGeneration });
}

export function common(
  result: TspResult | VrpResult | FormulaResult,
): [number, readonly HistoryEntry[]] {
  plotHistory(result.history);
  return [result.evaluations, result.history];
}

const tour = solveTsp(points, { stop: ({ length, best }) => length + best.fitness < 3 });
solveTsp(points, { initial: [tour, tour.best, tour.tour], stop: { evaluations: 9, target: 2 } });
const plan = solveVrp({ points }, { stop: { predicate: ({ statistics }) => statistics.best < 3 } });
solveVrp(
  { points },
  { initial: [plan.best, plan.routes], onError: (_, last) => last?.best.genome },
);
const formula = fitFormula(table);
fitFormula({ ...table, initial: [formula, formula.best, formula.text, ...formula.front] });

// @ts-expect-error A plan is no tour.
solveTsp(points, { initial: [plan.best] });
