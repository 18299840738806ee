/* Stands between a search and the driver: it answers from memory where it can, and fills the slots that a search leaves free. */
import type { Evaluating, Trial } from '../../core/algorithm';
import type { StepContext } from '../../core/context';
import type { Goal } from '../../core/goal';
import type { Individual } from '../../core/individual';
import { sameGenome } from '../../genome/equality';
import { KnownGenomes, type KnownState, type Space } from './known-genomes';
import type { Portfolio, Work } from './portfolio';

/** After so many answers from memory in a row, a new genome is scored, so that a search that circles still spends its budget. */
const MOST_RECALLS = 6;
/** A step may change nothing, and in a space of one genome every step does. */
const MOST_TRIES = 30;

type Listener<F> = (fitness: F, context: StepContext<F>) => void;

export class Scorer<G, F> {
  private known: KnownGenomes<G, F> | undefined;
  /** Who waits for each genome that is being scored, by its key. */
  private readonly pending = new Map<number, Listener<F>[]>();
  private recalls = 0;

  constructor(
    private readonly portfolio: Portfolio<G, F>,
    private readonly space: Space<G>,
    private readonly goal: Goal<F>,
  ) {
    // A search for a front must itself see every genome, since it alone keeps the front.
    if (!goal.front) this.known = KnownGenomes.of(space, portfolio.state.known);
  }

  get hasAll(): boolean {
    return !!this.known?.hasAll;
  }

  /** True if a new genome is due, whatever the search asks for. */
  get isCircling(): boolean {
    return this.recalls >= MOST_RECALLS;
  }

  /** Notes a member that was scored elsewhere. */
  remember({ genome, fitness }: Individual<G, F>): void {
    this.known?.add(this.space.keyOf(genome), fitness);
  }

  /** The trial for the driver; undefined if the genome is known or under way, and `tell` gets its fitness without one. */
  trialFor(
    genome: G,
    tell: Listener<F> | undefined,
    work: Work<G, F>,
    context: StepContext<F>,
  ): Trial<G, F> | undefined {
    const { known, pending } = this;
    if (tell) work.tried++;
    if (!known) return this.counted(genome, tell, work);
    const key = this.space.keyOf(genome);
    const fitness = known.get(key);
    const waiting = pending.get(key);
    if (fitness !== undefined || waiting) {
      this.recalls++;
      if (fitness !== undefined) tell?.(fitness, context);
      else if (tell) waiting?.push(tell);
      return undefined;
    }
    const listeners = tell ? [tell] : [];
    pending.set(key, listeners);
    this.recalls = 0;
    return this.counted(
      genome,
      (fitness, now) => {
        pending.delete(key);
        known.add(key, fitness);
        for (const listener of listeners) listener(fitness, now);
      },
      work,
    );
  }

  /** A trial of a step from the best genome, for a slot that the search leaves free; undefined if no new genome is left. */
  spareTrial(work: Work<G, F>, context: StepContext<F>): Trial<G, F> | undefined {
    const { random } = context;
    const near = this.portfolio.population[0]?.genome;
    this.recalls = 0;
    if (this.known) {
      const genome = this.known.findNew(near, this.pending, random);
      return genome === undefined ? undefined : this.trialFor(genome, undefined, work, context);
    }
    for (let tries = 0; ; tries++) {
      const genome = random.pick(this.space.moves).mutation(near, { random });
      if (tries === MOST_TRIES || !sameGenome(genome, near))
        return this.counted(genome, undefined, work);
    }
  }

  /** Serves a search's start or step, in batches that are filled up to a multiple of `batchSize`. */
  *serve<S>(
    search: Evaluating<G, F, S>,
    work: Work<G, F>,
    batchSize: number,
    context: StepContext<F>,
  ): Evaluating<G, F, S> {
    let next = search.next();
    while (!next.done) {
      const fitnesses = new Array<F>(next.value.length);
      const trials: Trial<G, F>[] = [];
      next.value.forEach((genome, i) => {
        const trial = this.trialFor(genome, (fitness) => (fitnesses[i] = fitness), work, context);
        if (trial) trials.push(trial);
      });
      if (trials.length || this.isCircling) yield* this.score(trials, work, batchSize, context);
      next = search.next(fitnesses);
    }
    // Steps that are answered wholly from memory would never spend a budget.
    if (this.recalls && !work.evaluations) yield* this.score([], work, batchSize, context);
    return next.value;
  }

  /** @param isLast - True if this scorer is not used again. */
  save(isLast: boolean): KnownState<F> | undefined {
    const state = this.known?.save(isLast, this.goal) ?? this.portfolio.state.known;
    if (state?.end === 'forgotten') this.known = undefined;
    return state;
  }

  /** Has the driver score the trials, with spare ones to make a batch that is a multiple of `batchSize`. */
  private *score(
    trials: Trial<G, F>[],
    work: Work<G, F>,
    batchSize: number,
    context: StepContext<F>,
  ): Evaluating<G, F, void> {
    while (!trials.length || trials.length % batchSize) {
      const spare = this.spareTrial(work, context);
      if (!spare) break;
      trials.push(spare);
    }
    if (!trials.length) return;
    const fitnesses = yield trials.map(({ genome }) => genome);
    trials.forEach((trial, i) => trial.tell(fitnesses[i], context));
  }

  /** A trial whose result counts for the work and for the run's best genomes. */
  private counted(genome: G, tell: Listener<F> | undefined, work: Work<G, F>): Trial<G, F> {
    return {
      genome,
      tell: (fitness, context) => {
        const { goal } = context;
        work.evaluations++;
        if (!goal.front) {
          const member = { genome, fitness };
          if (!work.best || goal.compare(fitness, work.best.fitness) < 0) work.best = member;
          this.portfolio.offer(member, goal);
        }
        tell?.(fitness, context);
      },
    };
  }
}
