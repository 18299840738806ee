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

/** The main way: near the best points. */
function nearTheBest(axes: readonly Axis[], ranked: readonly Vector[], random: Random): Proposal {
  const size = clamp(Math.ceil(0.3 * ranked.length ** 0.6), 1, 25);
  const model = new ParzenModel(axes, ranked.slice(0, size), ranked.slice(size), 2.5);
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
  // A second good point lets the kernels narrow to the gap between the two.
  const good = own.length ? own.slice(0, own.length > 5 ? 2 : 1) : [best];
  const model = new ParzenModel(axes, good, own.slice(good.length), 1.2);
  function draw(): Vector {
    const keeps = (i: number): boolean =>
      !Number.isNaN(best[i]) && (axes[i].choices > 0 || random.chance(0.5));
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
  const other =
    random.chance(clamp((ranked.length - 20) / 250, 0, 0.65)) &&
    anotherChoice(axes, ranked, random);
  return other || (random.chance(0.25) ? oneGeneAfresh : nearTheBest)(axes, ranked, random);
}
