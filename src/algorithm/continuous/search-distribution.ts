/*
 * The update of active CMA-ES, with the usual default constants (Hansen, "The CMA Evolution
 * Strategy: A Tutorial"). A Cholesky factor stands in for the square root of the covariance
 * (Krause, Arbonès and Igel 2016), which spares the eigendecomposition.
 */
import type { Random } from '../../core/random';
import { drawNormals } from '../../random/normals';
import { pick, tabulateReals } from '../../util/arrays';
import { addScaled, sumOf, type Vector } from '../../util/vectors';
import { cholesky, identity, multiply, solve, squaredNorm, type Triangle } from './cholesky';
import { unfold } from './unit-box';

/**
 * The normal distribution from which CMA-ES samples, with each gene's range scaled to a length of 1. Genes
 * with only one value are left out.
 *
 * @category Algorithms
 */
export interface SearchDistribution {
  readonly mean: readonly number[];
  /** The step size. */
  readonly sigma: number;
  /** The lower triangle of the covariance matrix; in the diagonal form, one entry a row. */
  readonly covariance: readonly (readonly number[])[];
  /** Its Cholesky factor, which may lag by a few generations. */
  readonly factor: readonly (readonly number[])[];
  /** The evolution path of the covariance. */
  readonly path: readonly number[];
  /** The evolution path of the step size. */
  readonly sigmaPath: readonly number[];
  /** Updates so far. */
  readonly age: number;
  /** How far from a bound the map into the range begins to bend. Absent in a checkpoint of release 1.0.0. */
  readonly margin?: number;
}

/** A standard normal vector `z`, and the step `y` that the factor makes of it. */
export interface Sample {
  readonly z: Vector;
  readonly y: Vector;
}

interface Constants {
  readonly weights: Vector;
  /** The effective number of parents. */
  readonly mass: number;
  readonly pathRate: number;
  readonly sigmaRate: number;
  readonly damping: number;
  readonly rankOneRate: number;
  readonly rankMuRate: number;
}

function constantsOf(n: number, size: number, diagonal: boolean): Constants {
  // With n entries to learn and not n², the diagonal form learns faster (Ros and Hansen 2008).
  const speedUp = diagonal ? (n + 2) / 3 : 1;
  const raw = tabulateReals(size, (i) => Math.log((size + 1) / 2 / (i + 1)));
  const [good, bad] = [raw.filter((w) => w > 0), raw.filter((w) => w < 0)];
  const [goodSum, badSum] = [sumOf(good), -sumOf(bad)];
  const mass = goodSum ** 2 / squaredNorm(good);
  const rankOneRate = (2 * speedUp) / ((n + 1.3) ** 2 + mass);
  const rankMuRate = Math.min(
    1 - rankOneRate,
    (2 * speedUp * (mass - 1.75 + 1 / mass)) / ((n + 2) ** 2 + mass),
  );
  // The last bound keeps the covariance positive definite.
  const badShare = Math.min(
    1 + rankOneRate / rankMuRate,
    1 + (2 * badSum ** 2) / squaredNorm(bad) / (mass + 2),
    (1 - rankOneRate - rankMuRate) / (n * rankMuRate),
  );
  const sigmaRate = (mass + 2) / (n + mass + 5);
  return {
    weights: raw.map((w) => (w > 0 ? w / goodSum : (badShare * w) / badSum)),
    mass,
    pathRate: (4 + mass / n) / (n + 4 + (2 * mass) / n),
    sigmaRate,
    damping: 1 + 2 * Math.max(0, Math.sqrt((mass - 1) / (n + 1)) - 1) + sigmaRate,
    rankOneRate,
    rankMuRate,
  };
}

/** The `margin` of a new distribution. A wider one smooths an optimum on a bound more, and distorts more of the range. */
const MARGIN = 0.01;

const isDiagonal = ({ covariance }: SearchDistribution): boolean => covariance[1]?.length === 1;

export function freshDistribution(
  centre: Vector,
  low: Vector,
  high: Vector,
  sigma: number,
  diagonal: boolean,
): SearchDistribution {
  const mean = centre.map((x, i) => unfold(x, low[i], high[i], MARGIN));
  const zeros = mean.map(() => 0);
  const unit = diagonal ? mean.map(() => [1]) : identity(mean.length);
  return {
    mean,
    sigma,
    covariance: unit,
    factor: unit,
    path: zeros,
    sigmaPath: zeros,
    age: 0,
    margin: MARGIN,
  };
}

/** A distribution of release 1.0.0, which held every gene, measured from 0, and mirrored at the bounds. */
export function upgraded(
  old: SearchDistribution,
  free: readonly number[],
  low: Vector,
): SearchDistribution {
  if (old.margin !== undefined) return old;
  const covariance = free.map((i, k) => pick(old.covariance[i], free.slice(0, k + 1)));
  const factor = free.length === old.mean.length ? old.factor : cholesky(covariance);
  return {
    ...old,
    mean: addScaled(pick(old.mean, free), 1, low),
    covariance,
    factor: factor ?? identity(free.length),
    path: pick(old.path, free),
    sigmaPath: pick(old.sigmaPath, free),
    margin: 0,
  };
}

export function drawSample(distribution: SearchDistribution, random: Random): Sample {
  const { factor } = distribution;
  const z = drawNormals(distribution.mean, random);
  return {
    z,
    y: isDiagonal(distribution) ? z.map((value, i) => value * factor[i][0]) : multiply(factor, z),
  };
}

/** A sample of `source` as a step of `current`, shortened if it is implausibly long there. */
export function seenFrom(
  current: SearchDistribution,
  source: SearchDistribution,
  sample: Sample,
): Sample {
  if (current === source) return sample;
  const { mean, sigma, factor } = current;
  const n = mean.length;
  const y = sample.y.map((step, i) => (source.mean[i] - mean[i] + source.sigma * step) / sigma);
  const z = isDiagonal(current) ? y.map((step, i) => step / factor[i][0]) : solve(factor, y);
  const scale = Math.min(1, (Math.sqrt(n) + (2 * n) / (n + 2)) / Math.sqrt(squaredNorm(z)));
  return { y: y.map((step) => scale * step), z: z.map((step) => scale * step) };
}

/** `scale` times the matrix, plus the weighted outer products of the vectors. */
function addOuterProducts(
  matrix: Triangle,
  scale: number,
  vectors: readonly Vector[],
  weights: Vector,
): Triangle {
  return matrix.map((old, i) => {
    const row = old.slice();
    const first = i + 1 - row.length;
    for (let j = 0; j < row.length; j++) row[j] *= scale;
    // Four vectors a pass save most of the writes.
    for (let k = 0; k < vectors.length; k += 4) {
      const t = vectors[k];
      const u = vectors[k + 1] ?? t;
      const v = vectors[k + 2] ?? t;
      const w = vectors[k + 3] ?? t;
      const a = weights[k] * t[i];
      const b = k + 1 < vectors.length ? weights[k + 1] * u[i] : 0;
      const c = k + 2 < vectors.length ? weights[k + 2] * v[i] : 0;
      const d = k + 3 < vectors.length ? weights[k + 3] * w[i] : 0;
      for (let j = first; j <= i; j++) row[j - first] += a * t[j] + b * u[j] + c * v[j] + d * w[j];
    }
    return row;
  });
}

/** The weighted mean of one part of the better samples. */
function recombine(ranked: readonly Sample[], part: keyof Sample, weights: Vector): Vector {
  const total = ranked[0][part].slice().fill(0);
  for (let k = 0; weights[k] > 0; k++) {
    const vector = ranked[k][part];
    for (let i = 0; i < total.length; i++) total[i] += weights[k] * vector[i];
  }
  return total;
}

/** The constants of the last update, since they seldom change. */
let last: { readonly key: string; readonly constants: Constants } | undefined;

/** The distribution after a generation whose samples are `ranked` best first; undefined if it has degenerated. */
export function adapt(
  old: SearchDistribution,
  ranked: readonly Sample[],
  resolution: Vector,
): SearchDistribution | undefined {
  const n = old.mean.length;
  const diagonal = isDiagonal(old);
  const key = `${n} ${ranked.length} ${diagonal}`;
  if (last?.key !== key) last = { key, constants: constantsOf(n, ranked.length, diagonal) };
  const { weights, mass, pathRate, sigmaRate, damping, rankOneRate, rankMuRate } = last.constants;
  const extend = (path: Vector, rate: number, step: Vector, gate = 1): Vector => {
    const gain = gate * Math.sqrt(rate * (2 - rate) * mass);
    const next = step.slice();
    for (let i = 0; i < n; i++) next[i] = (1 - rate) * path[i] + gain * step[i];
    return next;
  };

  const age = old.age + 1;
  const step = recombine(ranked, 'y', weights);
  const sigmaPath = extend(old.sigmaPath, sigmaRate, recombine(ranked, 'z', weights));
  const expectedNorm = Math.sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n));
  const stretch = Math.sqrt(squaredNorm(sigmaPath)) / expectedNorm;
  // While the step size is growing fast, the covariance must not stretch along the path as well.
  const gate = +(stretch / Math.sqrt(1 - (1 - sigmaRate) ** (2 * age)) < 1.4 + 2 / (n + 1));
  const path = extend(old.path, pathRate, step, gate);

  const kept =
    1 - rankOneRate * (1 - (1 - gate) * pathRate * (2 - pathRate)) - rankMuRate * sumOf(weights);
  const gains = weights.map((w, k) => rankMuRate * w * (w < 0 ? n / squaredNorm(ranked[k].z) : 1));
  const covariance = addOuterProducts(
    old.covariance,
    kept,
    [path, ...ranked.map(({ y }) => y)],
    [rankOneRate, ...gains],
  );
  const lag = Math.ceil(1 / (2 * n * (rankOneRate + rankMuRate)));
  const factor = diagonal
    ? covariance.map(([variance]) => [Math.sqrt(variance)])
    : age % lag
      ? old.factor
      : cholesky(covariance);
  const mean = addScaled(old.mean, old.sigma, step);
  const widest = Math.sqrt(
    covariance.reduce((most, row) => Math.max(most, row[row.length - 1]), 0),
  );
  const grown = old.sigma * Math.exp(Math.min(1, (sigmaRate / damping) * (stretch - 1)));
  // A spread wider than the box finds nothing new.
  const sigma = Math.min(grown, 1 / widest);
  // Nor does one whose narrowest axis is lost in rounding error.
  const isResolved = (row: Vector, i: number): boolean =>
    sigma * row[row.length - 1] > Math.max(resolution[i], 1e-13 * Math.abs(mean[i]));
  if (!factor?.every(isResolved)) return undefined;
  return { mean, sigma, covariance, factor, path, sigmaPath, age, margin: old.margin };
}
