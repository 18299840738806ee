import { refuse } from '../../core/check';
import type { OperatorContext } from '../../core/context';
import type { Edit } from '../../core/in-place';
import type { Individual, Population } from '../../core/individual';
import type { Crossover, Mutation } from '../../core/operators';
import { checkGenome, type Representation } from '../../core/representation';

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

/** One batch of offspring in the making. Its `#` names minify, and every program ships this class. */
export class Brood<G, F> {
  readonly offspring: Individual<G, F>[] = [];
  /** The genomes to evaluate, and the offspring that wait for those fitnesses. */
  readonly batch: G[] = [];
  readonly #unscored: { fitness: F }[] = [];
  readonly #questions: Question<G, F>[] = [];
  readonly #context: OperatorContext<G, F>;
  readonly #variation: Variation<G, F>;
  readonly #count: number;
  readonly #select: (count: number) => Population<G, F>;
  readonly #lineage: Individual<G, F>[] | undefined;
  /** Parents are selected in bulk, because one call of a selection may cost O(n). */
  #pool: Population<G, F> = [];
  #drawn = 0;
  #a!: Individual<G, F>;
  #b!: Individual<G, F>;

  constructor(
    variation: Variation<G, F>,
    count: number,
    select: (count: number) => Population<G, F>,
    context: OperatorContext<G, F>,
    lineage?: Individual<G, F>[],
  ) {
    this.#variation = variation;
    this.#count = count;
    this.#select = select;
    this.#lineage = lineage;
    const own: Pick<OperatorContext<G, F>, 'mate' | 'feedback'> = {
      // Taking a third parent from the pool would shift the pairs that `oneChild` promises.
      mate: variation.oneChild ? context.mate : () => this.#nextParent().genome,
      feedback: (listener) => {
        const from = this.offspring.length;
        this.#questions.push({ listener, parents: [this.#a, this.#b], from, to: from + 1 });
      },
    };
    // A spread changes its hidden class after a few calls, which deoptimises every operator.
    this.#context = Object.assign({}, context, own);
  }

  fill(crossoverRate: number, mutationRate: number): void {
    while (this.offspring.length < this.#count) this.#mateNextPair(crossoverRate, mutationRate);
    if (this.batch.length) return;
    this.batch.push(this.offspring[0].genome);
    this.#unscored.push(this.offspring[0]);
  }

  /** Takes the batch's fitnesses, and answers the operators that asked for feedback. */
  score(fitnesses: readonly F[]): void {
    const unscored = this.#unscored;
    const context = this.#context;
    for (let i = 0; i < unscored.length; i++) unscored[i].fitness = fitnesses[i];
    this.#questions.forEach(({ listener, parents, from, to }) => {
      const beatsParents = (child: Individual<G, F>): boolean =>
        parents.every((parent) => context.goal.compare(child.fitness, parent.fitness) < 0);
      listener(this.offspring.slice(from, to).some(beatsParents));
    });
  }

  #nextParent(): Individual<G, F> {
    if (this.#drawn === this.#pool.length) this.#selectParents();
    return this.#pool[this.#drawn++];
  }

  #selectParents(): void {
    this.#pool = this.#select(
      this.#count + (this.#variation.oneChild ? this.#count : this.#count % 2),
    );
    this.#drawn = 0;
    if (this.#pool?.[0]?.genome === undefined) {
      refuse(
        this.#variation.caller,
        'the result of selection',
        'an array of individuals',
        this.#pool,
      );
    }
  }

  #mateNextPair(crossoverRate: number, mutationRate: number): void {
    const { offspring, batch } = this;
    const context = this.#context;
    const unscored = this.#unscored;
    const questions = this.#questions;
    const lineage = this.#lineage;
    const { caller, crossover, mutation, edit, oneChild } = this.#variation;
    const a = (this.#a = this.#nextParent());
    const b = (this.#b = this.#nextParent());
    const asked = questions.length;
    const children = context.random.chance(crossoverRate)
      ? crossover(a.genome, b.genome, context)
      : [];
    if (!Array.isArray(children))
      refuse(caller, 'the result of crossover', 'an array of children', children);
    const crossed = children.length > 0;
    const end = Math.min(this.#count, offspring.length + (oneChild ? 1 : children.length || 2));
    const first = oneChild && children.length > 1 ? context.random.int(children.length) : 0;
    for (let i = asked; i < questions.length; i++) questions[i].to = end;
    for (let i = 0; offspring.length < end; i++) {
      const parent = i ? b : a;
      const mutated = mutationRate === 1 || context.random.chance(mutationRate);
      let genome = crossed
        ? this.#checked('crossover', children[first + i], parent.genome)
        : parent.genome;
      if (mutated && crossed && edit) genome = edit(genome, context);
      else if (mutated) genome = this.#checked('mutation', mutation(genome, context), genome);
      const child = { genome, fitness: parent.fitness };
      // `push` onto an empty array deoptimises this method once it is hot.
      offspring[offspring.length] = child;
      if (lineage) {
        lineage[lineage.length] = parent;
        lineage[lineage.length] = i ? a : b;
      }
      if (!crossed && !mutated) continue;
      batch[batch.length] = genome;
      unscored[unscored.length] = child;
    }
  }

  /** Catches an operator that returned the wrong kind of thing, without a full check of each child. */
  #checked(operator: string, child: G, parent: G): G {
    const isAlike = Array.isArray(parent) ? Array.isArray(child) : typeof child === typeof parent;
    if (isAlike) return child;
    const { caller, representation } = this.#variation;
    return checkGenome(caller, `each child of ${operator}`, child, representation);
  }
}
