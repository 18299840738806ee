import * as allele from 'allele';

/** What the form holds. */
export interface Settings {
  readonly problem: 'tour' | 'peaks' | 'front' | 'arm' | 'formula';
  /** For each slot, the index of the chosen option. Default: the first. */
  readonly chosen: Readonly<Record<string, number | undefined>>;
  readonly seed: number;
  readonly generations: number;
  /** A TSPLIB file in place of the built-in cities. */
  readonly file?: { readonly name: string; readonly bytes: Uint8Array };
}

/** One generation. The picture is drawn only when it is to be shown. */
export interface Frame {
  readonly generation: number;
  readonly evaluations: number;
  readonly best: number;
  readonly mean?: number;
  readonly diversity: number;
  readonly picture: () => string;
}

export interface Problem {
  readonly title: string;
  /** What `best` and `diversity` measure. */
  readonly measures: { readonly best: string; readonly diversity: string };
  /** The options of each drop-down list. */
  readonly slots: Readonly<Record<string, readonly string[]>>;
  /** A whole program that makes the same run, and prints its last `best`. */
  code(settings: Settings): string;
  frames(settings: Settings): Generator<Frame, void>;
}

export const PICTURE = { width: 560, height: 440 };

export const codesOf = (choices: readonly { code: string }[]): string[] =>
  choices.map(({ code }) => code);

export const pick = <T>(options: readonly T[], { chosen }: Settings, slot: string): T =>
  options[chosen[slot] ?? 0];

/** The lines of an options object for the chosen operators. */
export const optionLines = (slots: Problem['slots'], settings: Settings): string[] =>
  Object.entries(slots).map(([slot, codes]) => `  ${slot}: ${pick(codes, settings, slot)},`);

export const stopLines = ({ generations, seed }: Settings): string[] => [
  `  stop: { generations: ${generations} },`,
  `  seed: ${seed},`,
];

/** A program, with the import of whatever it calls, or takes as a goal, from the root entry. */
export function program(imports: readonly string[], lines: readonly string[]): string {
  const body = lines.join('\n');
  const called = new Set(body.replace(/"(?:[^"\\]|\\.)*"/g, '').match(/\w+(?=\()|(?<=goal: )\w+/g));
  const names = [...called].filter((name) => name in allele).sort();
  const rows = names.join(', ').match(/\S.{0,70}(?:,|$)/g) ?? [];
  return [`import {\n  ${rows.join('\n  ')},\n} from 'allele';`, ...imports, '', body, ''].join(
    '\n',
  );
}

/** The mean distance within an even sample, since all pairs would cost more than the run itself. */
export function sampledDiversity<G>(
  population: allele.Population<G, unknown>,
  distance: allele.Distance<G>,
): number {
  const stride = Math.ceil(population.length / 12);
  return allele.meanDistance(
    population.filter((_, i) => i % stride === 0),
    distance,
  );
}
