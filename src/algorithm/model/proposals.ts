import { drawWeighted } from '../../combinator/weighted-choice';
import type { Random } from '../../core/random';
import { clamp } from '../../genome/genes';
import { sumOf, type Vector } from '../../util/vectors';
import { drawAnywhere, ParzenModel, type Axis } from './parzen-model';

/** One way to propose a point: it draws candidates, and says how promising each is. */
export interface Proposal {
  readonly draw: () => Vector;
  readonly promise: (point: Vector, pending: readonly Vector[]) => number;
}

/** Of n points, `GOOD_FACTOR * n ** GOOD_POWER` count as good: a falling share, so that the search narrows as it learns. */
const GOOD_FACTOR = 0.3;
const GOOD_POWER = 0.6;
const MOST_GOOD = 25;
/** The model's `breadth`. More keeps the search wide for longer, and refines later. One choice's points are few, so theirs is less. */
const BREADTH = 2.5;
const BREADTH_FOR_CHOICE = 1.2;
/** With more points than this, a choice has two good ones, which lets the kernels narrow to the gap between them. */
const FEW_FOR_CHOICE = 5;
/** The chance that another choice keeps a number of the best point, since it is not known which numbers depend on it. */
const KEPT_NUMBERS = 0.5;
/** The chance of another choice is 0 up to so many points, which go to finding a first basin, and then rises to a limit. */
const OTHER_CHOICE_AFTER = 20;
const OTHER_CHOICE_RAMP = 250;
const MOST_OTHER_CHOICE = 0.65;
/** The share of the other proposals that draw one gene afresh. More frees a wrong gene sooner, and refines more slowly. */
const ONE_GENE_SHARE = 0.25;

/** The main way: near the best points. */
function nearTheBest(axes: readonly Axis[], ranked: readonly Vector[], random: Random): Proposal {
  const size = clamp(Math.ceil(GOOD_FACTOR * ranked.length ** GOOD_POWER), 1, MOST_GOOD);
  const model = new ParzenModel(axes, ranked.slice(0, size), ranked.slice(size), BREADTH);
  return {
    draw: () => model.draw(random),
    promise: (point, pending) => model.promise(point, pending),
  };
}

/** The best point with one gene drawn afresh, which the model would seldom favour once it has narrowed. */
function oneGeneAfresh(axes: readonly Axis[], [best]: readonly Vector[], random: Random): Proposal {
  function draw(): Vector {
    const changed = random.int(axes.length);
    return best.map((value, i) =>
      i === changed || Number.isNaN(value) ? drawAnywhere(axes[i], random) : value,
    );
  }
  return { draw, promise: () => 0 };
}

/** Tunes the numbers for a choice that the best point did not make, since it may need settings of its own. */
function anotherChoice(
  axes: readonly Axis[],
  ranked: readonly Vector[],
  random: Random,
): Proposal | undefined {
  const [best] = ranked;
  const others = axes.map(({ choices }, i) =>
    choices > 2 && !Number.isNaN(best[i]) ? choices - 1 : 0,
  );
  if (!sumOf(others)) return undefined;
  const gene = drawWeighted(others, random);
  const value = (best[gene] + 1 + random.int(others[gene])) % axes[gene].choices;
  const own = ranked.filter((point) => point[gene] === value);
  const good = own.length ? own.slice(0, own.length > FEW_FOR_CHOICE ? 2 : 1) : [best];
  const model = new ParzenModel(axes, good, own.slice(good.length), BREADTH_FOR_CHOICE);
  function draw(): Vector {
    const keeps = (i: number): boolean =>
      !Number.isNaN(best[i]) && (axes[i].choices > 0 || random.chance(KEPT_NUMBERS));
    return model.draw(random).map((drawn, i) => (i === gene ? value : keeps(i) ? best[i] : drawn));
  }
  return { draw, promise: (point, pending) => model.promise(point, pending) };
}

/** Chooses a way to propose. The longer the search, the more it looks beyond its best basin. */
export function proposalFor(
  axes: readonly Axis[],
  ranked: readonly Vector[],
  random: Random,
): Proposal {
  const ramp = (ranked.length - OTHER_CHOICE_AFTER) / OTHER_CHOICE_RAMP;
  const other =
    random.chance(clamp(ramp, 0, MOST_OTHER_CHOICE)) && anotherChoice(axes, ranked, random);
  return (
    other || (random.chance(ONE_GENE_SHARE) ? oneGeneAfresh : nearTheBest)(axes, ranked, random)
  );
}
