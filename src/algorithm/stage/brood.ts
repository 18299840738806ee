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
  /** Stands in for `mutation` on the crossover's children, if both allow it. */
  readonly edit: Edit<G> | undefined;
  readonly oneChild: boolean;
}

/** A wish to hear whether any of the offspring `from..to` beat both parents. */
interface Question<G, F> {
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

/** One batch of offspring in the making. */
export class Brood<G, F> {
  readonly offspring: Individual<G, F>[] = [];
  /** The offspring that wait for a fitness. The others keep their parent's. */
  readonly #unscored: { readonly genome: G; fitness: F }[] = [];
  readonly #questions: Question<G, F>[] = [];
  readonly #variation: Variation<G, F>;
  readonly #count: number;
  readonly #lineage?: Individual<G, F>[];
  readonly #context: OperatorContext<G, F>;
  readonly #nextParent: () => Individual<G, F>;
  #couple: Population<G, F> = [];

  constructor(
    variation: Variation<G, F>,
    count: number,
    select: (count: number) => Population<G, F>,
    context: OperatorContext<G, F>,
    lineage?: Individual<G, F>[],
  ) {
    this.#variation = variation;
    this.#count = count;
    this.#lineage = lineage;
    const { caller, oneChild } = variation;
    const selectAll = (): Population<G, F> => select(oneChild ? 2 * count : count + (count % 2));
    this.#nextParent = parentPool(caller, selectAll);
    // Further parents have a pool of their own, so that every couple is one that the selection made.
    const nextMate = parentPool(caller, selectAll);
    const own: Pick<OperatorContext<G, F>, 'mate' | 'feedback'> = {
      mate: oneChild ? context.mate : () => nextMate().genome,
      feedback: (listener) => {
        const from = this.offspring.length;
        this.#questions.push({ listener, parents: this.#couple, from, to: from + 1 });
      },
    };
    this.#context = Object.assign({}, context, own);
  }

  /** Makes all the offspring, and returns the genomes to evaluate: at least one. */
  fill(crossoverRate: number, mutationRate: number): G[] {
    while (this.offspring.length < this.#count) this.#mateNextPair(crossoverRate, mutationRate);
    if (!this.#unscored.length) this.#unscored.push(this.offspring[0]);
    return this.#unscored.map(({ genome }) => genome);
  }

  /** Takes the fitnesses of those genomes, and answers the operators that asked for feedback. */
  score(fitnesses: readonly F[]): void {
    const { compare } = this.#context.goal;
    this.#unscored.forEach((child, i) => (child.fitness = fitnesses[i]));
    for (const { listener, parents, from, to } of this.#questions) {
      const beatsParents = (child: Individual<G, F>): boolean =>
        parents.every((parent) => compare(child.fitness, parent.fitness) < 0);
      listener(this.offspring.slice(from, to).some(beatsParents));
    }
  }

  #mateNextPair(crossoverRate: number, mutationRate: number): void {
    const { offspring } = this;
    const questions = this.#questions;
    const context = this.#context;
    const { caller, crossover, oneChild } = this.#variation;
    const a = this.#nextParent();
    const b = this.#nextParent();
    this.#couple = [a, b];
    const asked = questions.length;
    const children = context.random.chance(crossoverRate)
      ? crossover(a.genome, b.genome, context)
      : [];
    if (!Array.isArray(children)) {
      refuse(caller, 'the result of crossover', 'an array of children', children);
    }
    const end = Math.min(this.#count, offspring.length + (oneChild ? 1 : children.length || 2));
    const first = oneChild && children.length > 1 ? context.random.int(children.length) : 0;
    for (let i = asked; i < questions.length; i++) questions[i].to = end;
    for (let i = 0; offspring.length < end; i++) {
      const parent = i ? b : a;
      this.#lineage?.push(parent, i ? a : b);
      if (!children.length) this.#addChild(parent.genome, parent, false, mutationRate);
      else {
        const genome = this.#checked('crossover', children[first + i], parent.genome);
        this.#addChild(genome, parent, true, mutationRate);
      }
    }
  }

  #addChild(unmutated: G, parent: Individual<G, F>, crossed: boolean, rate: number): void {
    const context = this.#context;
    const { mutation, edit } = this.#variation;
    const mutated = rate === 1 || context.random.chance(rate);
    let genome = unmutated;
    if (mutated && crossed && edit) genome = edit(genome, context);
    else if (mutated) genome = this.#checked('mutation', mutation(genome, context), genome);
    const child = { genome, fitness: parent.fitness };
    this.offspring.push(child);
    if (crossed || mutated) this.#unscored.push(child);
  }

  /** Catches an operator that returned the wrong kind of thing, without a full check of each child. */
  #checked(operator: string, child: G, parent: G): G {
    const isAlike = Array.isArray(parent) ? Array.isArray(child) : typeof child === typeof parent;
    if (isAlike) return child;
    const { caller, representation } = this.#variation;
    return checkGenome(caller, `each child of ${operator}`, child, representation);
  }
}
