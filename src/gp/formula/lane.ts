import type { Random } from '../../core/random';
import { createRandom } from '../../random/create-random';
import { indices } from '../../util/arrays';
import type { Nodes } from '../tree/tree';
import { drawDraft, drawPlainDraft } from './drafts';
import { Fitter, treesIn, type Draft } from './fitter';
import { sizeWith, treesOf, type Model } from './model';
import { Niches } from './niches';
import { sampleOf, type Table } from './table';
import { TermMoves } from './term-moves';
import { Walker, type WalkerState } from './walker';

/** What all lanes share. */
export interface Setting {
  readonly table: Table;
  readonly moves: TermMoves;
  readonly surchargeOf: (tree: Nodes) => number;
}

export interface LaneState {
  /** The size of its sample of the table, and that sample's seed. */
  readonly rows: number;
  readonly seed: number;
  readonly maxSize: number;
  /** The terms of each member. */
  readonly members?: readonly (readonly Nodes[])[];
  readonly walker?: WalkerState;
}

export interface Turn {
  readonly work: number;
  readonly random: Random;
  readonly expired: () => boolean;
}

/** What drawing a draft costs, in the fitter's units of work. */
const DRAFT_WORK = 4000;
const BROOD = 32;
/** Plain drafts are many times cheaper than the others, so the two kinds share the work and not the draws. */
const PLAIN_SHARE = 0.3;
/** A draft may be this much too long, in the hope that another term can then go. */
const OVERSHOOT = 12;
/** The most Levenberg-Marquardt steps for a draft. */
const ROUNDS = 6;

/** One population, on one sample of the rows. */
export class Lane {
  readonly #niches = new Niches();
  readonly #fitter: Fitter;
  readonly #walker: Walker;
  #drafts = 0;

  constructor(
    private readonly setting: Setting,
    private readonly plan: LaneState,
  ) {
    const { rows, seed, maxSize, members = [], walker } = plan;
    this.#fitter = new Fitter(
      sampleOf(setting.table, rows, createRandom(seed)),
      setting.surchargeOf,
    );
    this.#walker = new Walker(this.#fitter, maxSize, walker);
    for (const terms of [[], ...members.filter(({ length }) => length)]) {
      const model = this.#fitter.fitTerms(terms);
      if (model) this.#niches.place(model);
    }
  }

  get front(): readonly Model[] {
    return this.#niches.front;
  }

  get best(): Model {
    return this.front.at(-1) as Model;
  }

  /** Fits a draft, and keeps it if it earns a place. */
  consider(draft: Draft, rounds = ROUNDS): void {
    const { parent, fresh } = draft;
    const trees = treesIn(draft);
    const size = sizeWith(trees);
    const isLong = size > this.plan.maxSize;
    if (!trees.length || (isLong && !(parent && size <= this.plan.maxSize + OVERSHOOT))) return;
    const limit = isLong
      ? 0.99 * (parent as Model).cost
      : this.#niches.limitFor(size, trees.length);
    const model = this.#fitter.fit(draft, limit, rounds);
    if (!model) return;
    this.#offer(model);
    if (!fresh.length || !parent || model.cost > 0.99 * parent.cost) return;
    // A useful new term may have made an old one needless, and finding out takes no pass over the rows.
    const all = indices(model.terms.length);
    for (const dropped of all)
      this.consider({ parent: model, kept: all.filter((i) => i !== dropped), fresh: [] });
  }

  #offer(model: Model): void {
    if (model.size <= this.plan.maxSize) this.#niches.offer(model);
  }

  /** Hands out drafts for about so much work. Their parent is the walker's model, or else a member. */
  #breed(
    { work, random, expired }: Turn,
    use: (draft: Draft, rounds: number) => void,
    walker?: Walker,
  ): void {
    const done = (): number => this.#fitter.work + this.#drafts * DRAFT_WORK;
    const { moves } = this.setting;
    for (const isPlain of [true, false]) {
      const end = done() + work * (isPlain ? PLAIN_SHARE : 1 - PLAIN_SHARE);
      for (; done() < end && !expired(); this.#drafts += BROOD) {
        const draw = this.#niches.parents(random);
        for (let i = 0; i < BROOD; i++) {
          const parent = walker?.model ?? draw();
          if (isPlain) use(drawPlainDraft(parent, moves, random), 0);
          else use(drawDraft(parent, draw, moves, random), ROUNDS);
        }
        walker?.adaptPrice();
      }
    }
  }

  evolve(turn: Turn): void {
    this.#breed(turn, (draft, rounds) => this.consider(draft, rounds));
  }

  anneal(turn: Turn): void {
    const walker = this.#walker;
    walker.beginTurn(this.best, turn.random);
    const use = (draft: Draft, rounds: number): void => {
      const fits = sizeWith(treesIn(draft)) <= this.plan.maxSize + OVERSHOOT;
      if (fits && walker.step(draft, rounds, turn.random)) this.#offer(walker.model);
    };
    this.#breed(turn, use, walker);
  }

  save(): LaneState {
    return {
      ...this.plan,
      members: this.#niches.members.map(treesOf),
      walker: this.#walker.save(),
    };
  }
}
