import type { Evaluating } from '../../core/algorithm';
import { checkInteger, refuse, show } from '../../core/check';
import type { Individual } from '../../core/individual';
import type { SearchContext } from '../local-search';
import type { CopyingMoves, IncrementalMoves, Neighbourhood } from '../moves';
import type { Position } from './search-method';

/** A move and the fitness that it promises. The genome is there if it has been evaluated. */
export interface Choice<G, F> {
  readonly move: number;
  readonly fitness: F;
  readonly genome?: G;
}

/** Deltas between two reports to the driver, which knows nothing of a genome until it scores it. */
const REPORT_AFTER = 20_000;
/** The relative gain below which a sum of fractional deltas may be rounding error. */
const ROUNDING = 1e-11;
/** The relative error above which a sum of deltas is wrong. */
const MISMATCH = 1e-6;

export function openMoves<G>(
  caller: string,
  neighbourhood: Neighbourhood<G>,
  genome: G,
  context: Parameters<Neighbourhood<G>>[1],
): CopyingMoves<G> | IncrementalMoves<G> {
  const moves = neighbourhood(genome, context);
  checkInteger(caller, 'the size of a neighbourhood', moves?.size);
  const methods: unknown[] = 'apply' in moves ? [moves.delta, moves.genome] : [moves.neighbour];
  if (methods.includes(undefined)) {
    const expected = 'an object with neighbour, or with delta, apply and genome';
    refuse(caller, 'the result of a neighbourhood', expected, Object.keys(moves));
  }
  return moves;
}

const agree = (summed: unknown, actual: unknown, scale: number): boolean =>
  Math.abs((summed as number) - (actual as number)) <=
  MISMATCH * Math.max(1, scale, Math.abs(summed as number));

/** Throws unless a fitness reached by deltas is the evaluated one, up to rounding at that scale. */
export function checkDeltas(caller: string, summed: unknown, actual: unknown, scale: number): void {
  if (agree(summed, actual, scale)) return;
  throw new Error(
    `${caller}: the deltas add up to a fitness of ${show(summed)}, but the objective gives ` +
      `${show(actual)}. Mend delta with checkNeighbourhood, or mark the moves as estimated.`,
  );
}

/**
 * Where a search stands and the best place that it has been. It hides the forms of moves from the
 * searches, and copies a genome out of incremental moves only when it is needed.
 */
export class Walk<G, F> {
  moves!: CopyingMoves<G> | IncrementalMoves<G>;
  fitness: F;
  bestFitness: F;
  /** Deltas asked for since the last report. */
  work = 0;
  /** The greatest size of a fitness passed, which bounds the rounding error. */
  scale = 0;
  /** 1 if a lower number is better, otherwise -1. */
  readonly sign: number;
  /** Undefined while only the moves hold it. */
  private here: G | undefined;
  /** Undefined while the best genome is the present one. */
  private bestGenome: G | undefined;
  /** Whether each fitness is a sum of deltas that the objective has yet to confirm. */
  private summed = false;
  private bestSummed = false;
  /** The moves from here of each neighbourhood that has been asked. */
  private opened: (Walk<G, F>['moves'] | undefined)[] = [];
  private active = 0;
  private readonly start: Individual<G, F>;

  constructor(
    readonly caller: string,
    private readonly neighbourhoods: readonly Neighbourhood<G>[],
    { population: [start], best }: Position<G, F>,
    readonly context: SearchContext<F>,
  ) {
    this.start = start;
    this.here = start.genome;
    this.fitness = start.fitness;
    this.bestGenome = best.genome;
    this.bestFitness = best.fitness;
    this.sign = typeof start.fitness === 'number' ? context.goal.compare(1 as F, 0 as F) : 1;
    this.use(0);
  }

  /** Whether moves are judged by their deltas, which needs a finite number to add them to. */
  get byDelta(): boolean {
    return this.moves.delta !== undefined && Number.isFinite(this.fitness);
  }

  genome(): G {
    // Not `??=`, here or below: null can be a genome.
    if (this.here === undefined && this.moves && 'genome' in this.moves)
      this.here = this.moves.genome();
    return this.here as G;
  }

  /** Turns to another of the neighbourhoods. */
  use(index: number): void {
    const { caller, neighbourhoods, context } = this;
    this.active = index;
    this.moves = this.opened[index] ??= openMoves(
      caller,
      neighbourhoods[index],
      this.genome(),
      context,
    );
    if ('apply' in this.moves && !Number.isFinite(this.fitness)) {
      refuse(caller, 'the fitness', 'a finite number with incremental moves', this.fitness);
    }
  }

  /** Whether `a` is better than `b` by more than deltas could be out. */
  beats(a: F, b: F): boolean {
    if (this.context.goal.compare(a, b) >= 0) return false;
    if (!this.byDelta || !Number.isFinite(b)) return true;
    const gain = Math.abs((a as number) - (b as number));
    return Number.isInteger(gain) || gain > ROUNDING * Math.abs(b as number);
  }

  /** Makes a move, and returns whether it led to a new best. */
  *take(choice: Choice<G, F>): Evaluating<G, F, boolean> {
    const { moves } = this;
    if (moves.estimated || !this.beats(choice.fitness, this.bestFitness)) {
      this.keepBest();
    }
    if (this.byDelta) this.scale = Math.max(this.scale, Math.abs(this.fitness as number));
    if (choice.genome !== undefined) this.jump(choice.genome, choice.fitness, false);
    else if ('apply' in moves) this.slide(moves, choice);
    else {
      const genome = moves.neighbour(choice.move);
      if (genome === undefined) {
        refuse(this.caller, 'the delta of a barred move', 'NaN', moves.delta?.(choice.move));
      }
      if (moves.estimated) this.jump(genome, (yield [genome])[0], false);
      else this.jump(genome, choice.fitness, true);
    }
    const improved = this.beats(this.fitness, this.bestFitness);
    if (improved || this.bestGenome === undefined) {
      this.bestGenome = undefined;
      this.bestFitness = this.fitness;
      this.bestSummed = this.summed;
    }
    if (this.work >= REPORT_AFTER) yield* this.report();
    return improved;
  }

  /** Makes a move, and takes it back if an estimate misled. Returns whether it stands. */
  *attempt(choice: Choice<G, F>, accepts: (to: F, from: F) => boolean): Evaluating<G, F, boolean> {
    if (!this.moves.estimated) {
      yield* this.take(choice);
      return true;
    }
    const { fitness, summed } = this;
    const genome = this.genome();
    yield* this.take(choice);
    if (accepts(this.fitness, fitness)) return true;
    this.keepBest();
    this.jump(genome, fitness, summed);
    return false;
  }

  /** Has the driver evaluate what only deltas vouch for, and returns the position. */
  *report(): Evaluating<G, F, Position<G, F>> {
    this.work = 0;
    const genome = this.genome();
    if (this.bestGenome !== undefined && this.bestSummed) {
      this.bestFitness = yield* this.confirm(this.bestGenome, this.bestFitness);
    }
    if (this.summed) this.fitness = yield* this.confirm(genome, this.fitness);
    if (this.bestGenome === undefined) this.bestFitness = this.fitness;
    this.summed = this.bestSummed = false;
    const { bestGenome = genome } = this;
    const best: Individual<G, F> = { genome: bestGenome, fitness: this.bestFitness };
    return { population: [{ genome, fitness: this.fitness }], best };
  }

  *confirm(genome: G, summed: F): Evaluating<G, F, F> {
    const [fitness] = yield [genome];
    if (agree(summed, fitness, this.scale)) return fitness;
    // The deltas are not to blame if the start scores otherwise too, as when the fitness is down or its data is new.
    const [atStart, again] = yield [this.start.genome, genome];
    if (agree(this.start.fitness, atStart, this.scale))
      checkDeltas(this.caller, summed, again, this.scale);
    return Number.isNaN(again) ? summed : again;
  }

  /** Copies the best genome out before the walk leaves it. */
  private keepBest(): void {
    if (this.bestGenome === undefined) this.bestGenome = this.genome();
  }

  private jump(genome: G, fitness: F, summed: boolean): void {
    this.here = genome;
    this.fitness = fitness;
    this.summed = summed;
    this.opened.fill(undefined);
    this.use(this.active);
  }

  private slide(moves: IncrementalMoves<G>, choice: Choice<G, F>): void {
    const change = moves.apply(choice.move);
    if (!moves.estimated) this.fitness = choice.fitness;
    else if (Number.isFinite(change)) {
      this.fitness = ((this.fitness as number) + (change as number)) as F;
    } else refuse(this.caller, 'the result of apply', 'the true change of fitness', change);
    this.here = undefined;
    this.summed = true;
    if (this.opened.length > 1) this.opened.fill(undefined)[this.active] = moves;
  }
}
