/*
 * Simulated annealing on one model. On noisy data the best terms work only together, and a population that keeps
 * nothing but its best cannot get from one such set to the next.
 *
 * Source: Kirkpatrick, Gelatt and Vecchi 1983.
 */
import { adaptPenalty, type PenaltyControl } from '../../constraint/adapt-penalty';
import type { Random } from '../../core/random';
import { drawAllowedLoss } from '../../local-search/search/metropolis';
import type { Nodes } from '../tree/tree';
import { sizeOf, type Candidate, type Fitter } from './fitter';
import { treesOf, type Model } from './model';

export interface AnnealerState {
  readonly terms: readonly Nodes[];
  /** What a node costs, as a share of the error. It keeps the model near the greatest size. */
  readonly sizePenalty: number;
  readonly generation: number;
}

/** The generations from hot to cold, so that a run of the default length cools a few times. */
const CYCLE = 80;
/** The first temperature, in units of what one needless term gains by chance. */
const FIRST_TEMPERATURE = 2.5;
/** The share of that temperature which a cycle takes off, in equal steps. */
const COOLING = 0.9;
/** A shorter table counts as this long, or the walk would be too hot to keep any term. */
const LEAST_ROWS = 100;
/** The chance that a term of the best model is in the start of a cycle. More would lead back to that model. */
const KEEP_CHANCE = 0.6;
const FIRST_SIZE_PENALTY = 0.005;
/** Steps of 2% follow the model's size without swinging, and leave it too long half of the time. */
const SIZE_CONTROL: PenaltyControl = {
  target: 0.5,
  raise: 1.02,
  lower: 1 / 0.98,
  min: 1e-4,
  max: 1,
};

export class Annealer {
  model: Model;
  #sizePenalty: number;
  #generation: number;

  constructor(
    private readonly fitter: Fitter,
    private readonly maxSize: number,
    state: AnnealerState = { terms: [], sizePenalty: FIRST_SIZE_PENALTY, generation: 0 },
  ) {
    this.model = fitter.fitTerms(state.terms) ?? (fitter.fitTerms([]) as Model);
    this.#sizePenalty = state.sizePenalty;
    this.#generation = state.generation;
  }

  /** At the start of a cycle it goes back to a good model, less some of its terms. */
  beginGeneration(best: Model, random: Random): void {
    if (this.#generation++ % CYCLE) return;
    const terms = treesOf(best).filter(() => random.chance(KEEP_CHANCE));
    this.model = this.fitter.fitTerms(terms) ?? best;
  }

  /** Moves to a child of its model if chance allows, and says whether it did. A loss is the logarithm of a ratio of costs. */
  step(child: Candidate, rounds: number, random: Random): boolean {
    const growth = sizeOf(child) - this.model.size;
    const warmth = 1 - (COOLING * (this.#generation % CYCLE)) / CYCLE;
    const rows = Math.max(LEAST_ROWS, this.fitter.table.targets.length);
    const allowedLoss = drawAllowedLoss((warmth * FIRST_TEMPERATURE) / rows, random);
    const limit = this.model.cost * Math.exp(allowedLoss - this.#sizePenalty * growth);
    const next = this.fitter.fit(child, limit, rounds);
    this.model = next ?? this.model;
    return !!next;
  }

  adaptSizePenalty(): void {
    const hasRoom = this.model.size < this.maxSize;
    this.#sizePenalty = adaptPenalty(this.#sizePenalty, +hasRoom, SIZE_CONTROL);
  }

  save(): AnnealerState {
    const terms = treesOf(this.model);
    return { terms, sizePenalty: this.#sizePenalty, generation: this.#generation };
  }
}
