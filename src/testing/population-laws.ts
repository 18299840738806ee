import fc from 'fast-check';
import type { CellContext } from '../algorithm/cellular/cellular-algorithm';
import { checkFunction, checkOptions } from '../core/check';
import type { OperatorContext } from '../core/context';
import { maximizing, minimizing, type Goal } from '../core/goal';
import type { Population } from '../core/individual';
import type { Replacement, Selection } from '../core/operators';
import type { Representation } from '../core/representation';
import { bits } from '../representation/bits';
import { fitnessArbitrary, genomeArbitrary, populationArbitrary } from './arbitraries';
import { broken, callTwice, forEachCase, lawOptions, type LawOptions } from './laws';

/**
 * What a selection or replacement was given in one case. A selection has no offspring.
 *
 * @category Testing
 */
export interface PopulationCase<G, F> {
  readonly population: Population<G, F>;
  readonly offspring: Population<G, F>;
  readonly goal: Goal<F>;
}

/**
 * Options of {@link checkSelection} and {@link checkReplacement}.
 *
 * @category Testing
 */
export interface PopulationLawOptions<G, F> extends LawOptions {
  /** Default: `bits(4)`, so that genomes repeat. */
  readonly representation?: Representation<G>;
  /** Default: minimising and maximising in turn. */
  readonly goal?: Goal<F>;
  /** Default: {@link fitnessArbitrary}. */
  readonly fitness?: fc.Arbitrary<F>;
  /** The operator's own law. It fails by throwing or by returning false. */
  readonly invariant?: NoInfer<(chosen: Population<G, F>, given: PopulationCase<G, F>) => unknown>;
}

/** The sizes of one case, and the call to make. */
interface Trial<G, F> {
  readonly offspringSize: number;
  readonly resultSize: number;
  readonly call: (given: PopulationCase<G, F>, context: OperatorContext<G, F>) => Population<G, F>;
}

function checkChoice<G, F>(
  caller: string,
  options: PopulationLawOptions<G, F>,
  plan: (size: number, seed: number) => Trial<G, F>,
): void {
  checkOptions(caller, options, ['representation', 'goal', 'fitness', 'offspring', ...lawOptions]);
  const genome = genomeArbitrary(
    options.representation ?? (bits(4) as unknown as Representation<G>),
  );
  const fitness = options.fitness ?? (fitnessArbitrary() as unknown as fc.Arbitrary<F>);
  forEachCase(caller, options, 1, (size, seed) => {
    const { offspringSize, resultSize, call } = plan(size, seed);
    const goal = options.goal ?? ((seed % 2 ? minimizing : maximizing) as unknown as Goal<F>);
    const [all] = fc.sample(populationArbitrary(genome, fitness, size + offspringSize), {
      seed,
      numRuns: 1,
    });
    const inputs = { population: all.slice(0, size), offspring: all.slice(size) };
    const given = { ...inputs, goal };
    const chosen = callTwice(inputs, { goal, seed }, (context) => call(given, context));
    if (chosen?.length !== resultSize) broken(`the output has ${resultSize} members`, chosen);
    const stranger = chosen.findIndex((member) => !all.includes(member));
    if (stranger >= 0) broken('each member of the output is one of the input', chosen[stranger]);
    if (options.invariant?.(chosen, given) === false) broken('invariant', { ...inputs, chosen });
  });
}

/**
 * Throws unless a selection returns as many members as asked, leaves frozen inputs untouched,
 * repeats itself for the same seed, and copes with ties, infinities and NaN.
 *
 * @example
 * ```ts
 * import { tournament } from 'allele';
 * import { checkSelection } from 'allele/testing';
 *
 * checkSelection(tournament({ size: 2 }));
 * ```
 * @category Testing
 */
export function checkSelection<G = readonly number[], F = number>(
  selection: NoInfer<Selection<G, F, CellContext<G, F>>>,
  options: PopulationLawOptions<G, F> = {},
): void {
  checkFunction('checkSelection', 'selection', selection);
  checkChoice('checkSelection', options, (size, seed) => {
    const count = seed % (2 * size + 1);
    return {
      offspringSize: 0,
      resultSize: count,
      call: ({ population }, context) =>
        selection(population, count, { ...context, focal: population[0] }),
    };
  });
}

/**
 * Throws unless a replacement keeps the population's size, chooses among parents and offspring,
 * leaves frozen inputs untouched, and repeats itself for the same seed.
 *
 * @param options - Its `offspring` says how many offspring the replacement can take, against the
 * number of parents. Default: `any`.
 * @example
 * ```ts
 * import { elitist } from 'allele';
 * import { checkReplacement } from 'allele/testing';
 *
 * checkReplacement(elitist({ count: 1 }));
 * ```
 * @category Testing
 */
export function checkReplacement<G = readonly number[], F = number>(
  replacement: NoInfer<Replacement<G, F, OperatorContext<G, F>>>,
  options: PopulationLawOptions<G, F> & { readonly offspring?: 'any' | 'equal' | 'atLeast' } = {},
): void {
  checkFunction('checkReplacement', 'replacement', replacement);
  checkChoice('checkReplacement', options, (size, seed) => {
    const sizes = { any: seed % (2 * size + 1), equal: size, atLeast: size + (seed % (size + 1)) };
    return {
      offspringSize: sizes[options.offspring ?? 'any'],
      resultSize: size,
      call: ({ population, offspring }, context) => replacement(population, offspring, context),
    };
  });
}
