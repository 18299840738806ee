import { readdirSync } from 'node:fs';
import { createRandom } from 'allele';
import { defineReproduction, loadInstance, mean, solveExample } from '../../runner';
import { loadHighs } from '../../shared/highs';
import example from '.';
import { linearOptimum } from './exact';
import { randomCashFlows, type Project } from './project';

const SETS = ['ubo10', 'ubo20', 'ubo50', 'ubo100', 'ubo1000', 'j30'];
const VARIANTS = ['rs', 'rs-sa', 'rs-sa-fb'] as const;
const NAMES = ['RS', 'RS/SA', 'RS/SA(FB)'];
const TOLERANCE = 1e-6;

/** Mean passes of each variant, with 0, 10, … 100% of the flows negative. */
const TABLE_1 = [
  [1, 3.14, 4.93, 9.62, 19.07, 36.98, 55.48, 79.44, 102.49, 121.55, 141.48],
  [1, 2.22, 2.67, 3.14, 3.45, 3.54, 3.46, 3.29, 3.05, 2.68, 2],
  [1, 2.22, 2.67, 3.14, 3.45, 3.54, 3.19, 2.91, 2.78, 2.75, 1],
];
const PAPER_MEAN = [52.29, 2.77, 2.61];
const PAPER_MOST = [362, 18, 18];

interface Trial {
  readonly set: string;
  /** Undefined for the standard flows. */
  readonly percent?: number;
  /** For each variant, the distance from the linear programme as a share of its value, or of 1. */
  readonly errors: number[];
  readonly passes: number[];
}

async function compare(project: Project): Promise<Pick<Trial, 'errors' | 'passes'>> {
  const optimum = linearOptimum(await loadHighs(), project);
  const answers = [];
  for (const variant of VARIANTS)
    answers.push(await solveExample(example, project, { paper: true, options: { variant } }));
  return {
    errors: answers.map(({ value }) => Math.abs(value - optimum) / Math.max(1, Math.abs(optimum))),
    passes: answers.map(({ passes }) => passes),
  };
}

function agreementRow(set: string, trials: readonly Trial[]): string[] {
  const equal = (v: number): number => trials.filter(({ errors }) => errors[v] <= TOLERANCE).length;
  return [
    set,
    ...VARIANTS.map((_, v) => `${equal(v)} of ${trials.length}`),
    Math.max(...trials.flatMap(({ errors }) => errors)).toExponential(0),
  ];
}

function passRows(trials: readonly Trial[]): string[][] {
  const passes = (v: number, percent?: number): number[] =>
    trials.filter((t) => percent === undefined || t.percent === percent).map((t) => t.passes[v]);
  const pair = (paper: number, ours: number): string => `${paper.toFixed(2)} / ${ours.toFixed(2)}`;
  return [
    ...TABLE_1[0].map((_, i) => [
      `${10 * i}%`,
      ...TABLE_1.map((paper, v) => pair(paper[i], mean(passes(v, 10 * i)))),
    ]),
    ['Mean', ...PAPER_MEAN.map((paper, v) => pair(paper, mean(passes(v))))],
    ['Most', ...PAPER_MOST.map((paper, v) => `${paper} / ${Math.max(...passes(v))}`)],
  ];
}

export default defineReproduction(async ({ dataPath, note, status, table }) => {
  const trials: Trial[] = [];
  for (const set of SETS) {
    const files = readdirSync(dataPath('project-scheduling', set));
    for (const file of files.filter((name) => /\.(sch|sm)$/i.test(name))) {
      status(`${set}/${file}`);
      const project = loadInstance(example, dataPath('project-scheduling', set, file));
      trials.push({ set, ...(await compare(project)) });
      for (let percent = 0; percent <= 100; percent += 10) {
        const random = createRandom(`${set}/${file} ${percent}`);
        const cashFlows = randomCashFlows(project, percent, random);
        trials.push({ set, percent, ...(await compare({ ...project, cashFlows })) });
      }
    }
  }
  note(
    "The paper's 1,440 networks were not found; these are from the UBO and PSPLIB sets. Each is solved with the standard flows, and with one draw, seeded by its name, for each share of negative flows. The search is deterministic and runs to its end.",
  );
  note(`Values equal to the linear programme's, to ${TOLERANCE.toExponential()} of its size:`);
  const of = (set: string): Trial[] => trials.filter((trial) => trial.set === set);
  table(
    ['Set', ...NAMES, 'Largest difference'],
    SETS.map((set) => agreementRow(set, of(set))),
  );
  note('Table 1: passes, paper / ours on ubo10 to ubo100.');
  const drawn = SETS.slice(0, 4).flatMap((set) => of(set).filter((t) => t.percent !== undefined));
  table(['Negative flows', ...NAMES], passRows(drawn));
});
