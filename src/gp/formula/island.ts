import { PAUSE, type Pausing } from '../../core/pause';
import { createRandom } from '../../random/create-random';
import { indices } from '../../util/arrays';
import type { Nodes } from '../tree/tree';
import { Annealer, type AnnealerState } from './annealer';
import { Fitter, sizeOf, type Candidate } from './fitter';
import { sizeWith, treesOf, type Model } from './model';
import { allBut, drawChild, drawPlainChild } from './model-moves';
import type { MoveContext } from './moves';
import { Niches } from './niches';
import type { RiskPenalty } from './risk';
import { sampleOf, type Table } from './table';

export interface IslandState {
  /** The size of its sample of the table, and that sample's seed. */
  readonly rows: number;
  readonly seed: number;
  readonly maxSize: number;
  /** The terms of each member. */
  readonly members?: readonly (readonly Nodes[])[];
  readonly annealer?: AnnealerState;
}

export interface SearchContext extends MoveContext {
  readonly expired: () => boolean;
}

/** What drawing a child costs, in the fitter's units of work. */
const DRAW_WORK = 4000;
/** The work between two pauses: about two milliseconds, and several times that before the code is compiled. */
const WORK_PER_PAUSE = 1e6;
/** So many children are drawn from one list of members, which would be dear to renew for each. */
const BATCH = 32;
/** Plain children are many times cheaper than the others, so the two kinds share the work and not the draws. */
const PLAIN_SHARE = 0.3;
/** A child may be this much too long, in the hope that another term can then go. */
const OVERSHOOT = 12;
/** A child that costs at most this share of its parent's cost is worth a search for needless terms. */
const CLEAR_GAIN = 0.99;
/** The most Levenberg-Marquardt steps for a child. More would tune it better, and leave time for fewer. */
const ROUNDS = 6;
/** How often a given formula gets that many steps. It is tuned once, and its constants may be rough guesses. */
const TUNINGS = 8;

/** One population, on one sample of the rows. */
export class Island {
  readonly #niches = new Niches();
  readonly #annealer: Annealer;
  #draws = 0;
  #workAtPause = 0;

  private constructor(
    private readonly fitter: Fitter,
    private readonly state: IslandState,
  ) {
    this.#annealer = new Annealer(fitter, state.maxSize, state.annealer);
    this.#niches.place(fitter.fitTerms([]) as Model);
  }

  /** Draws the sample, and fits any stored members to it. Once the run has expired, it leaves the rest out. */
  static *open(
    state: IslandState,
    riskPenalty: RiskPenalty,
    { table, expired }: { readonly table: Table; readonly expired: () => boolean },
  ): Pausing<Island> {
    const sample = yield* sampleOf(table, state.rows, createRandom(state.seed));
    const island = new Island(new Fitter(sample, riskPenalty), state);
    for (const terms of state.members ?? []) {
      const fits = terms.length > 0 && sizeWith(terms) <= state.maxSize;
      const model = fits && island.fitter.fitTerms(terms);
      if (model) island.#niches.place(model);
      if (!island.#isPauseDue()) continue;
      yield PAUSE;
      if (expired()) break;
    }
    return island;
  }

  get front(): readonly Model[] {
    return this.#niches.front;
  }

  get best(): Model {
    return this.front.at(-1) as Model;
  }

  get #work(): number {
    return this.fitter.work + this.#draws * DRAW_WORK;
  }

  #isPauseDue(): boolean {
    if (this.#work < this.#workAtPause + WORK_PER_PAUSE) return false;
    this.#workAtPause = this.#work;
    return true;
  }

  #offer(model: Model): void {
    if (model.size <= this.state.maxSize) this.#niches.offer(model);
  }

  /** Fits a candidate, and keeps it if it earns a place. */
  #consider(candidate: Candidate, rounds = ROUNDS): void {
    const { parent, kept, fresh } = candidate;
    const { maxSize } = this.state;
    const terms = kept.length + fresh.length;
    const size = sizeOf(candidate);
    const isLong = size > maxSize;
    if (!terms || (isLong && !(parent && size <= maxSize + OVERSHOOT))) return;
    const limit = isLong ? CLEAR_GAIN * (parent as Model).cost : this.#niches.limitFor(size, terms);
    const model = this.fitter.fit(candidate, limit, rounds);
    if (!model) return;
    this.#offer(model);
    if (fresh.length && parent && model.cost <= CLEAR_GAIN * parent.cost) this.#dropEachTerm(model);
  }

  /** A useful new term may have made an old one needless, and finding out takes no pass over the rows. */
  #dropEachTerm(model: Model): void {
    for (let dropped = 0; dropped < model.terms.length; dropped++)
      this.#consider({ parent: model, kept: allBut(model, dropped), fresh: [] });
  }

  /** Fits the sum of some terms, and keeps it if it earns a place. */
  *takeIn(terms: readonly Nodes[]): Pausing<void> {
    this.#consider({ kept: [], fresh: terms });
    if (this.#isPauseDue()) yield PAUSE;
  }

  /** Takes in the terms of a user's formula, and tunes them for as long as they gain. */
  *seed(terms: readonly Nodes[]): Pausing<void> {
    let model = this.fitter.fitTerms([]) as Model;
    // One at a time, so that a term that is redundant or has no value does not cost the others their place.
    for (const term of terms) {
      const candidate = { parent: model, kept: indices(model.terms.length), fresh: [term] };
      model = this.fitter.fit(candidate, Infinity, 0) ?? model;
      yield* this.takeIn([term]);
    }
    for (let tuning = 0; tuning < TUNINGS; tuning++) {
      const tuned = this.fitter.fit({ kept: [], fresh: treesOf(model) }, model.cost, ROUNDS);
      yield PAUSE;
      if (!tuned) break;
      model = tuned;
    }
    this.#offer(model);
    this.#dropEachTerm(model);
  }

  /** Hands out children for about so much work. Their parent is the annealer's model, or else a member. */
  *#breed(
    work: number,
    context: SearchContext,
    use: (child: Candidate, rounds: number) => void,
    annealer?: Annealer,
  ): Pausing<void> {
    for (const isPlain of [true, false]) {
      const end = this.#work + work * (isPlain ? PLAIN_SHARE : 1 - PLAIN_SHARE);
      while (this.#work < end && !context.expired()) {
        const drawMember = this.#niches.parents(context.random);
        for (let i = 0; i < BATCH; i++, this.#draws++) {
          const parent = annealer?.model ?? drawMember();
          if (isPlain) use(drawPlainChild(parent, context), 0);
          else use(drawChild(parent, drawMember, context), ROUNDS);
          if (this.#isPauseDue()) yield PAUSE;
        }
        annealer?.adaptSizePenalty();
      }
    }
  }

  evolve(work: number, context: SearchContext): Pausing<void> {
    return this.#breed(work, context, (child, rounds) => this.#consider(child, rounds));
  }

  anneal(work: number, context: SearchContext): Pausing<void> {
    const annealer = this.#annealer;
    annealer.beginGeneration(this.best, context.random);
    const use = (child: Candidate, rounds: number): void => {
      const fits = sizeOf(child) <= this.state.maxSize + OVERSHOOT;
      if (fits && annealer.step(child, rounds, context.random)) this.#offer(annealer.model);
    };
    return this.#breed(work, context, use, annealer);
  }

  save(): Required<IslandState> {
    const members = this.#niches.members.map(treesOf);
    return { ...this.state, members, annealer: this.#annealer.save() };
  }
}
