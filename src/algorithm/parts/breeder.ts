import type { Evaluating } from '../../core/algorithm';
import { checkFunction, checkNumber, refuse } from '../../core/check';
import type { OperatorContext } from '../../core/context';
import type { InPlaceMarks } from '../../core/in-place';
import type { Individual, Population } from '../../core/individual';
import type { Crossover, Mutation, Rate } from '../../core/operators';
import { checkGenome, checkRepresentation, type Representation } from '../../core/representation';

/**
 * The options that algorithms with crossover and mutation share.
 *
 * @category Algorithms
 */
export interface VariationOptions<G, F = number> {
  /** The space to search, which supplies the default operators. */
  readonly representation: Representation<G>;
  /** Default: the representation's. */
  readonly crossover?: NoInfer<Crossover<G, OperatorContext<G, F>>>;
  /** Default: the representation's. */
  readonly mutation?: NoInfer<Mutation<G, OperatorContext<G, F>>>;
  /** The probability that a pair is crossed rather than copied. Default: 0.9. */
  readonly crossoverRate?: NoInfer<Rate<OperatorContext<G, F>>>;
  /** The probability that a child is mutated. Default: the representation's, usually 1. */
  readonly mutationRate?: NoInfer<Rate<OperatorContext<G, F>>>;
}

export const variationOptions = ['crossover', 'mutation', 'crossoverRate', 'mutationRate'];

/**
 * Makes and evaluates `count` offspring. `select(n)` supplies n parents, mated in order, and is
 * called again if more are needed.
 *
 * @category Algorithms
 */
export type Breeder<G, F = number> = (
  count: number,
  select: (count: number) => Population<G, F>,
  context: OperatorContext<G, F>,
) => Evaluating<G, F, Individual<G, F>[]>;

/** Checks a fixed rate at once, and a computed one whenever it is read. */
export function rateReader<C>(caller: string, name: string, rate: Rate<C>): (context: C) => number {
  const checked = (value: unknown): number => {
    checkNumber(caller, name, value, 0, 1);
    return value;
  };
  if (typeof rate === 'function') return (context) => checked(rate(context));
  checked(rate);
  return () => rate;
}

/** Hands out selected parents one by one, selecting in bulk because a selection may cost O(n). */
function parentQueue<G, F>(
  caller: string,
  batchSize: number,
  select: (count: number) => Population<G, F>,
): () => Individual<G, F> {
  let pool: Population<G, F> = [];
  let next = 0;
  return () => {
    if (next === pool.length) {
      pool = select(batchSize);
      next = 0;
      if (pool?.[0]?.genome === undefined) {
        refuse(caller, 'the result of selection', 'an array of individuals', pool);
      }
    }
    return pool[next++];
  };
}

/** A wish to hear whether any of the offspring `from..to` beat both parents. */
interface Question<F> {
  readonly listener: (improved: boolean) => void;
  readonly parents: Population<unknown, F>;
  readonly from: number;
  to: number;
}

function answer<G, F>(
  questions: readonly Question<F>[],
  offspring: Population<G, F>,
  { goal }: OperatorContext<G, F>,
): void {
  for (const { listener, parents, from, to } of questions) {
    const beatsParents = (child: Individual<G, F>): boolean =>
      parents.every((parent) => goal.compare(child.fitness, parent.fitness) < 0);
    listener(offspring.slice(from, to).some(beatsParents));
  }
}

/**
 * Makes the crossover, mutation and evaluation stage of a genetic algorithm, for use in a step.
 *
 * A child to which neither operator was applied keeps its parent's fitness and is not evaluated.
 * A batch is never empty, so a budget in evaluations always runs out.
 *
 * @param caller - The algorithm's name, for errors.
 * @category Algorithms
 */
export function createBreeder<G, F = number>(
  caller: string,
  options: VariationOptions<G, F>,
): Breeder<G, F> {
  const { representation } = options;
  checkRepresentation(caller, representation);
  const { crossover = representation.crossover, mutation = representation.mutation } = options;
  const { crossoverRate = 0.9, mutationRate = representation.mutationRate ?? 1 } = options;
  checkFunction(caller, 'crossover', crossover);
  checkFunction(caller, 'mutation', mutation);
  const readCrossoverRate = rateReader(caller, 'crossoverRate', crossoverRate);
  const readMutationRate = rateReader(caller, 'mutationRate', mutationRate);

  const edit = (crossover as InPlaceMarks<G>).givesCopies && (mutation as InPlaceMarks<G>).edit;

  /** Catches an operator that returned the wrong kind of thing, without a full check of each child. */
  function checkChild(operator: string, child: G, parent: G): G {
    const isAlike =
      typeof child === typeof parent && Array.isArray(child) === Array.isArray(parent);
    return isAlike
      ? child
      : checkGenome(caller, `each child of ${operator}`, child, representation);
  }

  // Kept out of the generator below, because engines optimise loops in plain functions sooner.
  function vary(
    count: number,
    select: (count: number) => Population<G, F>,
    base: OperatorContext<G, F>,
  ): Brood<G, F> {
    const nextParent = parentQueue(caller, count + (count % 2), select);
    const offspring: { genome: G; fitness: F }[] = [];
    const unscored: typeof offspring = [];
    const questions: Question<F>[] = [];
    let a: Individual<G, F>;
    let b: Individual<G, F>;
    const context: OperatorContext<G, F> = {
      ...base,
      mate: () => nextParent().genome,
      feedback: (listener) => {
        const from = offspring.length;
        questions.push({ listener, parents: [a, b], from, to: from + 1 });
      },
    };
    const { random } = context;
    const crossing = readCrossoverRate(context);
    const mutating = readMutationRate(context);
    while (offspring.length < count) {
      a = nextParent();
      b = nextParent();
      const asked = questions.length;
      const children = random.chance(crossing) ? crossover(a.genome, b.genome, context) : [];
      if (!Array.isArray(children)) {
        refuse(caller, 'the result of crossover', 'an array of children', children);
      }
      const crossed = children.length > 0;
      const end = Math.min(count, offspring.length + (children.length || 2));
      for (let i = asked; i < questions.length; i++) questions[i].to = end;
      for (let i = 0; offspring.length < end; i++) {
        const parent = i ? b : a;
        const mutated = random.chance(mutating);
        let genome = crossed ? checkChild('crossover', children[i], parent.genome) : parent.genome;
        if (mutated && crossed && edit) genome = edit(genome, context);
        else if (mutated) genome = checkChild('mutation', mutation(genome, context), genome);
        const child = { genome, fitness: parent.fitness };
        offspring.push(child);
        if (crossed || mutated) unscored.push(child);
      }
    }
    return { offspring, unscored: unscored.length ? unscored : offspring.slice(0, 1), questions };
  }

  return function* (count, select, context) {
    const { offspring, unscored, questions } = vary(count, select, context);
    const fitnesses = yield unscored.map((child) => child.genome);
    unscored.forEach((child, i) => (child.fitness = fitnesses[i]));
    answer(questions, offspring, context);
    return offspring;
  };
}

interface Brood<G, F> {
  readonly offspring: Individual<G, F>[];
  /** The offspring whose fitness is yet to be filled in. */
  readonly unscored: { readonly genome: G; fitness: F }[];
  readonly questions: Question<F>[];
}
