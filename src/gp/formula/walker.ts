/*
 * Simulated annealing on one model. On noisy data the best terms work only together, and a population that keeps
 * nothing but its best cannot get from one such set to the next.
 */
import { adaptPenalty } from '../../constraint/adapt-penalty';
import type { Random } from '../../core/random';
import { drawAllowedLoss } from '../../local-search/search/metropolis';
import type { Nodes } from '../tree/tree';
import { Fitter, treesIn, type Draft } from './fitter';
import { sizeWith, treesOf, type Model } from './model';

export interface WalkerState {
  readonly terms: readonly Nodes[];
  /** What a node costs, as a share of the error. It keeps the model near the greatest size. */
  readonly price: number;
  readonly turn: number;
}

/** Turns from hot to cold. */
const CYCLE = 80;
/** The first temperature, in units of what one needless term gains by chance. */
const HEAT = 2.5;

const SIZE_CONTROL = { target: 0.5, raise: 1.02, lower: 1 / 0.98, min: 1e-4, max: 1 };

export class Walker {
  model: Model;
  #price: number;
  #turn: number;

  constructor(
    private readonly fitter: Fitter,
    private readonly maxSize: number,
    { terms, price, turn }: WalkerState = { terms: [], price: 0.005, turn: 0 },
  ) {
    this.model = fitter.fitTerms(terms) ?? (fitter.fitTerms([]) as Model);
    [this.#price, this.#turn] = [price, turn];
  }

  /** At the start of a cycle it goes back to a good model, less some of its terms. */
  beginTurn(best: Model, random: Random): void {
    if (this.#turn++ % CYCLE) return;
    this.model = this.fitter.fitTerms(treesOf(best).filter(() => random.chance(0.6))) ?? best;
  }

  /** Moves to a draft of its model if chance allows, and says whether it did. */
  step(draft: Draft, rounds: number, random: Random): boolean {
    const growth = sizeWith(treesIn(draft)) - this.model.size;
    const cooling = 1 - (0.9 * (this.#turn % CYCLE)) / CYCLE;
    const temperature = (cooling * HEAT) / Math.max(100, this.fitter.table.targets.length);
    const limit =
      this.model.cost * Math.exp(drawAllowedLoss(temperature, random) - this.#price * growth);
    const next = this.fitter.fit(draft, limit, rounds);
    this.model = next ?? this.model;
    return !!next;
  }

  adaptPrice(): void {
    this.#price = adaptPenalty(this.#price, +(this.model.size < this.maxSize), SIZE_CONTROL);
  }

  save(): WalkerState {
    return { terms: treesOf(this.model), price: this.#price, turn: this.#turn };
  }
}
