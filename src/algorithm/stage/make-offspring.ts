import type { Evaluating } from '../../core/algorithm';
import { refuse } from '../../core/check';
import type { OperatorContext } from '../../core/context';
import { isIndividual, type Individual, type Population } from '../../core/individual';
import type { Crossover, Mutation } from '../../core/operators';
import { checkGenome, type Representation } from '../../core/representation';
import type { Edit } from '../../genome/in-place';

/** The operators of a breeder, already checked. */
export interface Variation<G, F> {
  readonly caller: string;
  readonly representation: Representation<G>;
  readonly crossover: Crossover<G, OperatorContext<G, F>>;
  readonly mutation: Mutation<G, OperatorContext<G, F>>;
  readonly crossoverRate: (context: OperatorContext<G, F>) => number;
  readonly mutationRate: (context: OperatorContext<G, F>) => number;
  /** Stands in for `mutation` on the crossover's children, if both allow it. */
  readonly edit: Edit<G> | undefined;
  readonly oneChild: boolean;
}

/** A wish to hear whether any of the offspring `from..to` beat both parents. */
interface FeedbackRequest<G, F> {
  readonly listener: (improved: boolean) => void;
  readonly parents: Population<G, F>;
  readonly from: number;
  to: number;
}

/** Hands out parents one at a time. They are selected in bulk, since one selection may cost O(n). */
function parentPool<G, F>(caller: string, select: () => Population<G, F>): () => Individual<G, F> {
  let pool: Population<G, F> = [];
  let drawn = 0;
  return () => {
    if (drawn === pool.length) {
      pool = select();
      drawn = 0;
      if (!isIndividual(pool?.[0])) {
        refuse(caller, 'the result of selection', 'an array of individuals', pool);
      }
    }
    return pool[drawn++];
  };
}

/** Catches an operator that returned the wrong kind of thing, without a full check of each child. */
function checked<G, F>(variation: Variation<G, F>, operator: string, child: G, parent: G): G {
  const isAlike = Array.isArray(parent) ? Array.isArray(child) : typeof child === typeof parent;
  if (isAlike) return child;
  return checkGenome(
    variation.caller,
    `each child of ${operator}`,
    child,
    variation.representation,
  );
}

/** One batch of offspring in the making. */
interface Batch<G, F> {
  readonly offspring: Individual<G, F>[];
  /** The offspring that wait for a fitness. The others keep their parent's. */
  readonly unscored: { readonly genome: G; fitness: F }[];
  readonly requests: FeedbackRequest<G, F>[];
  readonly crossoverRate: number;
  readonly mutationRate: number;
  couple: Population<G, F>;
}

/** Adds the children of the batch's couple, up to `count` offspring in all. */
function addChildren<G, F>(
  batch: Batch<G, F>,
  variation: Variation<G, F>,
  count: number,
  context: OperatorContext<G, F>,
  lineage?: Individual<G, F>[],
): void {
  const { offspring, unscored, requests, crossoverRate, mutationRate } = batch;
  const { caller, crossover, mutation, edit, oneChild } = variation;
  const { random } = context;
  const [a, b] = batch.couple;
  const asked = requests.length;
  const children = random.chance(crossoverRate) ? crossover(a.genome, b.genome, context) : [];
  if (!Array.isArray(children)) {
    refuse(caller, 'the result of crossover', 'an array of children', children);
  }
  const crossed = children.length > 0;
  const end = Math.min(count, offspring.length + (oneChild ? 1 : children.length || 2));
  const first = oneChild && children.length > 1 ? random.int(children.length) : 0;
  for (let i = asked; i < requests.length; i++) requests[i].to = end;
  for (let i = 0; offspring.length < end; i++) {
    const parent = i ? b : a;
    lineage?.push(parent, i ? a : b);
    let { genome } = parent;
    if (crossed) genome = checked(variation, 'crossover', children[first + i], genome);
    const mutated = mutationRate === 1 || random.chance(mutationRate);
    if (mutated && crossed && edit) genome = edit(genome, context);
    else if (mutated) genome = checked(variation, 'mutation', mutation(genome, context), genome);
    const child = { genome, fitness: parent.fitness };
    offspring.push(child);
    if (crossed || mutated) unscored.push(child);
  }
}

/** Makes a batch of offspring, has at least one evaluated, and answers the operators' requests for feedback. */
export function* makeOffspring<G, F>(
  variation: Variation<G, F>,
  count: number,
  select: (count: number) => Population<G, F>,
  context: OperatorContext<G, F>,
  lineage?: Individual<G, F>[],
): Evaluating<G, F, Individual<G, F>[]> {
  if (count <= 0) return [];
  const { caller, oneChild } = variation;
  const batch: Batch<G, F> = {
    offspring: [],
    unscored: [],
    requests: [],
    crossoverRate: variation.crossoverRate(context),
    mutationRate: variation.mutationRate(context),
    couple: [],
  };
  const { offspring, unscored, requests } = batch;
  const selectAll = (): Population<G, F> => select(oneChild ? 2 * count : count + (count % 2));
  const nextParent = parentPool(caller, selectAll);
  // Further parents have a pool of their own, so that every couple is one that the selection made.
  const nextMate = parentPool(caller, selectAll);
  const own: Pick<OperatorContext<G, F>, 'mate' | 'feedback'> = {
    mate: oneChild ? context.mate : () => nextMate().genome,
    feedback(listener) {
      const from = offspring.length;
      requests.push({ listener, parents: batch.couple, from, to: from + 1 });
    },
  };
  const withFeedback = Object.assign({}, context, own);
  while (offspring.length < count) {
    batch.couple = [nextParent(), nextParent()];
    addChildren(batch, variation, count, withFeedback, lineage);
  }
  if (!unscored.length) unscored.push(offspring[0]);
  const fitnesses = yield unscored.map(({ genome }) => genome);
  unscored.forEach((child, i) => (child.fitness = fitnesses[i]));
  for (const { listener, parents, from, to } of requests) {
    const beatsParents = (child: Individual<G, F>): boolean =>
      parents.every((parent) => context.goal.compare(child.fitness, parent.fitness) < 0);
    listener(offspring.slice(from, to).some(beatsParents));
  }
  return offspring;
}
