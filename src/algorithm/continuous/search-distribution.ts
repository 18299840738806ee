/*
 * The update of active CMA-ES, with the usual default constants (Hansen, "The CMA Evolution
 * Strategy: A Tutorial"). A Cholesky factor stands in for the square root of the covariance
 * (Krause, Arbonès and Igel 2016), which spares the eigendecomposition.
 */
import { tabulateReals } from '../../util/arrays';
import { sumOf, type Vector } from '../../util/vectors';
import { cholesky, identity, squaredNorm, type Triangle } from './cholesky';

/**
 * The normal distribution from which CMA-ES samples, with each gene's range scaled to [0, 1].
 *
 * @category Algorithms
 */
export interface SearchDistribution {
  readonly mean: readonly number[];
  /** The step size. */
  readonly sigma: number;
  /** The lower triangle of the covariance matrix. */
  readonly covariance: readonly (readonly number[])[];
  /** Its Cholesky factor, which may lag by a few generations. */
  readonly factor: readonly (readonly number[])[];
  /** The evolution path of the covariance. */
  readonly path: readonly number[];
  /** The evolution path of the step size. */
  readonly sigmaPath: readonly number[];
  /** Updates so far. */
  readonly age: number;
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

function constants(n: number, size: number): Constants {
  const raw = tabulateReals(size, (i) => Math.log((size + 1) / 2 / (i + 1)));
  const [good, bad] = [raw.filter((w) => w > 0), raw.filter((w) => w < 0)];
  const [goodSum, badSum] = [sumOf(good), -sumOf(bad)];
  const mass = goodSum ** 2 / squaredNorm(good);
  const rankOneRate = 2 / ((n + 1.3) ** 2 + mass);
  const rankMuRate = Math.min(
    1 - rankOneRate,
    (2 * (mass - 1.75 + 1 / mass)) / ((n + 2) ** 2 + mass),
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

export function freshDistribution(mean: Vector, sigma: number): SearchDistribution {
  const zeros = mean.map(() => 0);
  const unit = identity(mean.length);
  return { mean, sigma, covariance: unit, factor: unit, path: zeros, sigmaPath: zeros, age: 0 };
}

/** `scale` times the matrix, plus the weighted outer products of the vectors. */
function addOuterProducts(
  matrix: Triangle,
  scale: number,
  vectors: readonly Vector[],
  weights: Vector,
): Triangle {
  return matrix.map((old, i) => {
    const row = tabulateReals(i + 1, (j) => scale * old[j]);
    vectors.forEach((vector, k) => {
      const factor = weights[k] * vector[i];
      for (let j = 0; j <= i; j++) row[j] += factor * vector[j];
    });
    return row;
  });
}

/** The distribution after a generation whose samples are `ranked` best first; undefined if it has degenerated. */
export function adapt(
  old: SearchDistribution,
  ranked: readonly Sample[],
): SearchDistribution | undefined {
  const n = old.mean.length;
  const { weights, mass, pathRate, sigmaRate, damping, rankOneRate, rankMuRate } = constants(
    n,
    ranked.length,
  );
  const recombine = (part: keyof Sample): Vector =>
    tabulateReals(n, (i) =>
      ranked.reduce((total, sample, k) => total + Math.max(0, weights[k]) * sample[part][i], 0),
    );
  const extend = (path: Vector, rate: number, step: Vector, gate = 1): Vector =>
    tabulateReals(
      n,
      (i) => (1 - rate) * path[i] + gate * Math.sqrt(rate * (2 - rate) * mass) * step[i],
    );

  const age = old.age + 1;
  const step = recombine('y');
  const sigmaPath = extend(old.sigmaPath, sigmaRate, recombine('z'));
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
  const lag = Math.ceil(1 / (10 * n * (rankOneRate + rankMuRate)));
  const factor = age % lag ? old.factor : cholesky(covariance);
  const mean = tabulateReals(n, (i) => old.mean[i] + old.sigma * step[i]);
  const widest = Math.sqrt(covariance.reduce((most, row, i) => Math.max(most, row[i]), 0));
  const grown = old.sigma * Math.exp(Math.min(1, (sigmaRate / damping) * (stretch - 1)));
  // A spread wider than the box finds nothing new, and one near rounding error finds nothing at all.
  const sigma = Math.min(grown, 1 / widest);
  return factor && sigma * widest > 1e-14
    ? { mean, sigma, covariance, factor, path, sigmaPath, age }
    : undefined;
}
