import type { Algorithm, AlgorithmState, SearchStream } from '../../core/algorithm';
import { refuse } from '../../core/check';
import type { Individual } from '../../core/individual';
import { takeIn } from '../../core/newcomers';
import { openRecheck, type Recheck } from '../checkpoint/recheck';
import type { Course } from '../course';
import type { DriverOptions } from '../driver-options';
import type { Ledger } from '../ledger';
import type { Result, StopReason } from '../progress';
import { serve } from '../serve';
import { hasData } from '../side-data';

/** A genome that is out. `tell` takes what the fitness function returned, once. */
export interface Ticket<G, F> {
  readonly genome: G;
  readonly tell: (result: F) => void;
}

/** A batch of the opening, which goes out one genome at a time. */
interface Batch<G, F> {
  readonly genomes: readonly G[];
  readonly results: F[];
  asked: number;
  told: number;
}

export function checkStreams<G, F>(caller: string, { name, stream }: Algorithm<G, F>): void {
  if (stream) return;
  const rule = `left out with ${name}, which needs whole generations (steadyStateAlgorithm, differentialEvolution and smsEmoa do not)`;
  refuse(caller, 'eager', rule, true);
}

/**
 * One run in which genomes go out singly and results come back in any order.
 *
 * The opening (the first population, or the check of a resumed run) is still made of batches. While
 * the last of a first population are out, spare random genomes fill the slots and join as newcomers.
 */
export class EagerCourse<G, F, S extends AlgorithmState<G, F>> {
  result?: Result<G, F, S>;
  private readonly check: Recheck<G, F, S>;
  private opening: Course<G, F, S, StopReason | undefined>;
  private batch?: Batch<G, F>;
  private stream?: SearchStream<G, F, S>;
  private readonly spares: Individual<G, F>[] = [];
  private sparesAsked = 0;
  /** Genomes that the budget must pay for, and that the ledger has yet to hear of. */
  private unrecorded = 0;
  /** Results since the last complete generation. */
  private taken = 0;
  private ended = false;

  /** @param score - The fitness that the driver calls. Without one, a resumed run is not checked. */
  constructor(
    private readonly ledger: Ledger<G, F, S>,
    private readonly algorithm: Algorithm<G, F, S>,
    private readonly options: DriverOptions<G, F, S>,
    score?: object,
  ) {
    this.check = openRecheck(ledger, algorithm, score);
    this.opening = this.open();
    this.guard(() => this.advance());
  }

  /** How many genomes make the present batch or generation. */
  get width(): number {
    return this.batch?.genomes.length ?? this.stream?.generationSize ?? 1;
  }

  /** The next genome, unless the budget is out or the opening must be awaited. */
  ask(mostSpares: number): Ticket<G, F> | undefined {
    if (this.ended || this.ledger.room() <= this.unrecorded) return undefined;
    return this.guard(() => {
      const { batch, stream } = this;
      if (stream) return this.fromStream(stream);
      if (batch && batch.asked < batch.genomes.length) return this.fromBatch(batch);
      return this.sparesAsked < mostSpares ? this.spare() : undefined;
    });
  }

  /** Ends the run if its time is up or its signal has aborted. */
  watch(): void {
    const { ledger, batch } = this;
    if (this.ended || !ledger.expired()) return;
    // A time limit waits for the first fitness, so that there is a result to return.
    if (batch?.told || ledger.interruption()) this.guard(() => this.interrupt());
  }

  /** Lets an error leave the run, with a last state that holds every result so far. */
  fail(error: unknown): never {
    if (!this.ended) {
      this.ended = true;
      this.keepTaken();
      this.options.onError?.(error, this.ledger.last);
    }
    throw error;
  }

  private guard<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      return this.fail(error);
    }
  }

  private isCheckDue(): boolean {
    return this.check.isOpen() && !this.check.mustWait(this.algorithm.populationSize ?? 0);
  }

  private *open(): Course<G, F, S, StopReason | undefined> {
    const { ledger, algorithm, spares, check } = this;
    if (ledger.last) return this.isCheckDue() ? yield* check.run() : undefined;
    const first = yield* serve(ledger, algorithm.start(ledger.context()));
    if (typeof first !== 'object') return first;
    ledger.keep(spares.length ? takeIn(algorithm, first, spares, ledger.context()) : first, 1);
    return undefined;
  }

  /** Hands a batch's results to the opening, which gives the next batch or makes way for the stream. */
  private advance(): void {
    const { ledger, batch } = this;
    this.unrecorded -= batch?.asked ?? 0;
    this.batch = undefined;
    let turn = this.opening.next(batch?.results);
    for (; !turn.done; turn = this.opening.next([])) {
      if (!Array.isArray(turn.value) || !turn.value.length) continue;
      this.batch = { genomes: turn.value, results: [], asked: 0, told: 0 };
      return;
    }
    const { last } = ledger;
    const reason = turn.value ?? (last && ledger.verdict(last));
    if (reason) this.finish(reason);
    else if (last) this.stream = this.algorithm.stream?.(last.state, ledger.context());
  }

  private ticket(genome: G, take: (result: F) => void): Ticket<G, F> {
    this.unrecorded++;
    const tell = (result: F): void => {
      if (this.ended) return;
      this.guard(() => {
        take(result);
        const { batch, ledger } = this;
        if (this.ended) return;
        // Spares may have used the calls that the rest of a batch needed.
        const isStuck = batch?.told === this.unrecorded && ledger.room() <= this.unrecorded;
        if (isStuck || ledger.interruption()) this.interrupt();
      });
    };
    return { genome, tell };
  }

  private record(genome: G, result: F): F {
    this.unrecorded--;
    return this.ledger.record([genome], [result])[0];
  }

  private fromBatch(batch: Batch<G, F>): Ticket<G, F> {
    const index = batch.asked++;
    return this.ticket(batch.genomes[index], (result) => {
      batch.results[index] = result;
      if (++batch.told === batch.genomes.length) this.advance();
      else if (!this.ledger.last && this.meetsTarget(result)) this.interrupt();
    });
  }

  /** The ledger hears of a batch only as a whole, and a run that has its answer should not wait for that. */
  private meetsTarget(result: F): boolean {
    const { goal } = this.ledger;
    const { stop } = this.options;
    const target = typeof stop === 'object' ? stop.target : undefined;
    const fitness = hasData(result, goal) ? result.fitness : result;
    return target !== undefined && !goal.validate(fitness) && goal.compare(fitness, target) <= 0;
  }

  private spare(): Ticket<G, F> | undefined {
    const { ledger, algorithm } = this;
    if (ledger.last || !algorithm.representation) return undefined;
    this.sparesAsked++;
    const genome = algorithm.representation.create(ledger.context());
    return this.ticket(genome, (result) => {
      const member = { genome, fitness: this.record(genome, result) };
      if (this.stream) this.stream.admit?.(member, ledger.context());
      else this.spares.push(member);
    });
  }

  private fromStream(stream: SearchStream<G, F, S>): Ticket<G, F> {
    const { ledger } = this;
    const trial = stream.ask(ledger.context());
    const { genome } = trial;
    ledger.send([genome]);
    return this.ticket(genome, (result) => {
      const fitness = this.record(genome, result);
      if (stream !== this.stream)
        return this.stream?.admit?.({ genome, fitness }, ledger.context());
      trial.tell(fitness, ledger.context());
      if (++this.taken < stream.generationSize) return;
      this.taken = 0;
      const progress = ledger.keep(stream.save(), 1);
      if (ledger.freshBest && this.isCheckDue()) return this.reopen();
      const reason = ledger.verdict(progress);
      if (reason) this.finish(reason);
    });
  }

  /** Drops the stream for a check that could not be made while the fitness was down. */
  private reopen(): void {
    this.stream = undefined;
    this.opening = this.open();
    this.advance();
  }

  /** Ends the run in mid-generation. An opening is given its batch with holes, and ends by itself. */
  private interrupt(): void {
    while (this.batch) this.advance();
    const reason = !this.ended && this.ledger.interruption();
    if (reason) this.finish(reason);
  }

  private keepTaken(): void {
    const { stream, ledger } = this;
    if (!stream || !this.taken) return;
    this.taken = 0;
    ledger.keep(stream.save(), 0);
  }

  private finish(reason: StopReason): void {
    this.keepTaken();
    this.result = this.ledger.finish(reason);
    this.ended = true;
  }
}
