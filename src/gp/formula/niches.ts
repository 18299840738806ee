import type { Random } from '../../core/random';
import { contestBy } from '../../selection/contest';
import type { Model } from './model';

/** Models with one term, two, and more are kept apart, or sums that are nearly right would crowd out the start of an exact product. */
const KINDS = 3;
const PER_NICHE = 3;
/** Tournaments vary in size, so that both the short and the accurate models have children. */
const MOST_RIVALS = 6;

const nicheOf = (size: number, terms: number): number =>
  size * KINDS + Math.max(1, Math.min(terms, KINDS)) - 1;

/** A population that holds the few best models of each size and kind. */
export class Niches {
  readonly #niches: Model[][] = [];
  #members: Model[] | undefined;
  #leaders: Model[] | undefined;

  /** The cost that a newcomer must beat. */
  limitFor(size: number, terms: number): number {
    return this.#niches[nicheOf(size, terms)]?.[PER_NICHE - 1]?.cost ?? Infinity;
  }

  offer(model: Model): void {
    const { size, terms } = model;
    if (!terms.length || model.cost >= this.limitFor(size, terms.length)) return;
    const niche = this.#niches[nicheOf(size, terms.length)] ?? [];
    // Nearly the same cost means the same formula, written another way or tuned a little further.
    const twin = niche.findIndex(({ cost }) => Math.abs(cost - model.cost) < 2e-3 * cost);
    if (twin >= 0 && niche[twin].cost <= model.cost) return;
    if (twin >= 0) niche.splice(twin, 1);
    this.place(model);
  }

  /** Takes a model in whatever it resembles. */
  place(model: Model): void {
    const niche = (this.#niches[nicheOf(model.size, model.terms.length)] ??= []);
    niche.push(model);
    niche.sort((a, b) => a.cost - b.cost).splice(PER_NICHE);
    this.#members = this.#leaders = undefined;
  }

  /** By size, then kind, then cost. */
  get members(): readonly Model[] {
    if (this.#members) return this.#members;
    const members: Model[] = [];
    for (const niche of this.#niches) if (niche) members.push(...niche);
    return (this.#members = members);
  }

  /** The members that no smaller one of their kind beats. */
  get leaders(): readonly Model[] {
    if (this.#leaders) return this.#leaders;
    const least = new Array<number>(KINDS).fill(Infinity);
    return (this.#leaders = this.members.filter(({ terms, cost }) => {
      const kind = nicheOf(0, terms.length);
      return cost < 0.999 * least[kind] && (least[kind] = cost) > 0;
    }));
  }

  /** The members that no smaller one beats. */
  get front(): readonly Model[] {
    let least = Infinity;
    return this.leaders.filter(({ cost }) => cost < least && (least = cost) > 0);
  }

  /** Makes a draw of parents from the members as they are now. */
  parents(random: Random): () => Model {
    const { leaders, members } = this;
    return () => {
      const pool = random.chance(0.3) ? leaders : members;
      const [first, rivals] = [random.pick(pool), random.int(MOST_RIVALS)];
      if (!rivals) return first;
      const rival = contestBy(pool, rivals, random, (i, j) => pool[i].cost < pool[j].cost);
      return rival.cost < first.cost ? rival : first;
    };
  }
}
