// Three mixed tuning functions, each at least 0. Their spaces are in tuning.json, which Optuna reads too.
import * as a from 'allele';
import spaces from './tuning.json';

const { abs, exp, log10, log2, cos } = Math;

export const losses = {
  /** The best rate depends on the optimiser and the depth, and too high a rate diverges. */
  network({ rate, decay, dropout, layers, width, optimiser, activation }) {
    const best = { sgd: -1.2, adam: -3, rmsprop: -3.4 }[optimiser] - 0.08 * layers;
    const miss = log10(rate) - best;
    if (miss > 1.5) return 3;
    const size = log2(width) + 0.7 * layers;
    const fit = 0.01 * (size - 11) ** 2 + 0.02 * abs(layers - 4) + (dropout - 0.03 * size) ** 2;
    const kinds =
      { sgd: 0.06, adam: 0, rmsprop: 0.03 }[optimiser] +
      { relu: 0.02, tanh: 0.08, gelu: 0, sigmoid: 0.2 }[activation];
    return 0.15 * miss ** 2 + fit + 0.01 * (log10(decay) + 4.5) ** 2 + kinds;
  },
  /** A ridge along which more trees make up for less shrinkage, with two settings that hardly matter. */
  forest({ trees, depth, shrinkage, rows, columns, leaf, loss, growth, bins }) {
    const ridge = 0.4 * (log10(trees * shrinkage) - 1.3) ** 2 + 0.05 * abs(log10(trees) - 2.8);
    const shape =
      0.004 * (depth - (growth === 'leaf' ? 9 : 5)) ** 2 + (growth === 'leaf' ? 0 : 0.03);
    const sampling = 0.5 * (rows * columns - 0.45) ** 2 + 0.05 * abs(rows - 0.8);
    const slight = 0.0002 * abs(leaf - 20) + (bins === 128 ? 0 : 0.005);
    return ridge + shape + sampling + slight + { squared: 0.04, huber: 0, absolute: 0.1 }[loss];
  },
  /** Each catalyst has a peak of its own, and the ratio has several. */
  reactor({ heat, pressure, minutes, ratio, catalyst, solvent }) {
    const [height, at] = {
      a: [0.7, 340],
      b: [0.85, 460],
      c: [1, 385],
      d: [0.6, 420],
      e: [0.9, 440],
    }[catalyst];
    const peak = exp(-(((heat - at) / 45) ** 2) - (log10(pressure) - 1.2 - (at - 400) / 150) ** 2);
    const time = exp(-0.5 * log2(minutes / 40) ** 2);
    const blend = 0.85 + 0.15 * cos(14 * (ratio - 0.62)) - 0.4 * (ratio - 0.62) ** 2;
    return 1 - height * peak * time * blend * { water: 0.8, ethanol: 1, toluene: 0.92 }[solvent];
  },
};

function toField(field) {
  if (Array.isArray(field)) return a.oneOf(field);
  const { integer, ...range } = field;
  return integer ? a.integer(range) : a.real(range);
}

export const tuning = () =>
  Object.entries(spaces).map(([name, fields]) => ({
    name,
    representation: a.record(
      Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, toField(field)])),
    ),
    fitness: losses[name],
  }));
