import type { Random } from '../../core/random';
import { frontOfSorted } from '../../multi-objective/dominance';
import { contestBy } from '../../selection/contest';
import { tabulate } from '../../util/arrays';
import type { Model } from './model';

/** Models with one term, two, and more are kept apart, or sums that are nearly right would crowd out the start of an exact product. */
const KINDS = 3;
/** More than the best of a niche stay, since a shape that is second now may be the one that leads on. */
const PER_NICHE = 3;
/** Tournaments vary in size, so that both the short and the accurate models have children. */
const MOST_RIVALS = 6;

/** The chance that a parent comes from the elite. More would refine the front sooner, and try fewer other shapes. */
const ELITE_CHANCE = 0.3;
/** A longer model is of the elite only if it costs less than this share of a shorter one. */
const ELITE_GAIN = 0.999;
/** Costs within this share of each other mean the same formula, written another way or tuned a little further. */
const SAME_COST = 2e-3;

const kindOf = (terms: number): number => Math.max(1, Math.min(terms, KINDS)) - 1;
const nicheOf = (size: number, terms: number): number => size * KINDS + kindOf(terms);
const comesNear = (shorter: Model, longer: Model): boolean =>
  ELITE_GAIN * shorter.cost <= longer.cost;

/** A population that holds the few best models of each size and kind. */
export class Niches {
  readonly #niches: Model[][] = [];
  #members: Model[] | undefined;
  #elite: Model[] | undefined;

  /** The cost that a newcomer must beat. */
  limitFor(size: number, terms: number): number {
    return this.#niches[nicheOf(size, terms)]?.[PER_NICHE - 1]?.cost ?? Infinity;
  }

  offer(model: Model): void {
    const { size, terms } = model;
    if (!terms.length || model.cost >= this.limitFor(size, terms.length)) return;
    const niche = this.#niches[nicheOf(size, terms.length)] ?? [];
    const twin = niche.findIndex(({ cost }) => Math.abs(cost - model.cost) < SAME_COST * cost);
    if (twin >= 0 && niche[twin].cost <= model.cost) return;
    if (twin >= 0) niche.splice(twin, 1);
    this.place(model);
  }

  /** Takes a model in whatever it resembles. */
  place(model: Model): void {
    const niche = (this.#niches[nicheOf(model.size, model.terms.length)] ??= []);
    niche.push(model);
    niche.sort((a, b) => a.cost - b.cost).splice(PER_NICHE);
    this.#members = this.#elite = undefined;
  }

  /** By size, then kind, then cost. */
  get members(): readonly Model[] {
    if (this.#members) return this.#members;
    const members: Model[] = [];
    for (const niche of this.#niches) if (niche) members.push(...niche);
    return (this.#members = members);
  }

  /** The members that no smaller one of their kind comes near, in the order of {@link members}. */
  get elite(): readonly Model[] {
    if (this.#elite) return this.#elite;
    const kinds = tabulate(KINDS, (): Model[] => []);
    for (const model of this.members) kinds[kindOf(model.terms.length)].push(model);
    const elite: Model[] = [];
    for (const kind of kinds) elite.push(...frontOfSorted(kind, comesNear));
    return (this.#elite = elite.sort((a, b) => a.size - b.size));
  }

  /** Those of the elite that beat all before them. */
  get front(): readonly Model[] {
    return frontOfSorted(this.elite, (a, b) => a.cost <= b.cost);
  }

  /** Makes a draw of parents from the members as they are now. */
  parents(random: Random): () => Model {
    const { elite, members } = this;
    return () => {
      const pool = random.chance(ELITE_CHANCE) ? elite : members;
      const [first, rivals] = [random.pick(pool), random.int(MOST_RIVALS)];
      if (!rivals) return first;
      const rival = contestBy(pool, rivals, random, (i, j) => pool[i].cost < pool[j].cost);
      return rival.cost < first.cost ? rival : first;
    };
  }
}
