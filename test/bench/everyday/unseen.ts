// Six problems that serve only to judge `optimize`: nothing in it may be chosen with their results in view.
// Each lists the moves, and any penalties, that its rival annealing may choose among.
import * as a from 'allele';
import { mix, problemsOf, table } from './problems';

/** 45 players in a ranking: the weight of the results in which the lower ranked beat the higher. */
function ranking(random) {
  const wins = table(45, (i) => table(45, (j) => (i === j ? 0 : random.int(10))));
  function fitness(order) {
    let upsets = 0;
    for (let i = 0; i < 45; i++) for (let j = 0; j < i; j++) upsets += wins[order[i]][order[j]];
    return upsets;
  }
  const moves = [a.insertionMutation(), mix(a.insertionMutation(), a.swapMutation())];
  return { representation: a.permutation(45), fitness, evaluations: 60_000, moves };
}

/** A word of 80 letters near to each of 30 others: the sum of the squared numbers of differing letters. */
function consensus(random) {
  const words = table(30, () => table(80, () => random.pick('ACGT')));
  function fitness(word) {
    let sum = 0;
    for (const other of words) {
      let differing = 0;
      for (let i = 0; i < 80; i++) if (word[i] !== other[i]) differing++;
      sum += Math.max(0, differing - 48) ** 2;
    }
    return 100 + sum;
  }
  const representation = a.choice({ length: 80, items: [...'ACGT'] });
  return { representation, fitness, evaluations: 50_000, moves: [representation.mutation] };
}

/** 80 cars of 8 models along a line on which each of 4 extras fits only so many cars in a row. */
function carLine(random) {
  const extras = table(8, () => table(4, () => +random.chance(0.4)));
  const stations = [
    [1, 2],
    [2, 3],
    [1, 3],
    [2, 5],
  ];
  function fitness(line) {
    let overload = 10;
    stations.forEach(([most, window], extra) => {
      for (let i = 0, inside = 0; i < 80; i++) {
        inside += extras[line[i]][extra] - (i < window ? 0 : extras[line[i - window]][extra]);
        overload += Math.max(0, inside - most);
      }
    });
    return overload;
  }
  const representation = a.permutationWithRepetition(table(8, () => 10));
  const swap = a.unequalSwapMutation();
  const moves = [
    swap,
    a.inversionMutation(),
    mix(swap, a.inversionMutation(), a.insertionMutation()),
  ];
  return { representation, fitness, evaluations: 80_000, moves };
}

/** 150 bids, each for some of 60 lots: minus the sum of the bids accepted, with no lot sold twice. */
function auction(random) {
  const bids = table(150, () => random.sample(60, random.between(2, 6)));
  const prices = bids.map((lots) => lots.length * random.between(70, 130));
  const sold = new Uint8Array(60);
  function fitness(accepted) {
    let [value, violation] = [0, 0];
    sold.fill(0);
    for (let bid = 0; bid < 150; bid++) {
      if (!accepted[bid]) continue;
      value -= prices[bid];
      for (const lot of bids[bid]) if (sold[lot]++) violation++;
    }
    return { value, violation };
  }
  const one = a.bitFlipMutation({ count: 1 });
  const moves = [one, mix(one, a.unequalSwapMutation())];
  const penalties = [130, 200, 400];
  const representation = a.bits(150);
  return { representation, fitness, constrained: true, evaluations: 100_000, moves, penalties };
}

/** 12 generators over 10 hours, each off or at one of three outputs: fuel and starts, with the demand met. */
function generators(random) {
  const units = table(12, () => [
    random.between(10, 40),
    random.between(8, 20),
    random.between(50, 300),
  ]);
  const capacity = units.reduce((sum, [size]) => sum + 3 * size, 0);
  const demand = table(10, (hour) => Math.round(capacity * (0.5 + 0.25 * Math.sin(hour * 0.9))));
  function fitness(plan) {
    let [value, violation] = [0, 0];
    for (let hour = 0; hour < 10; hour++) {
      let supply = 0;
      for (let unit = 0; unit < 12; unit++) {
        const [size, fuel, start] = units[unit];
        const level = plan[unit][hour];
        supply += size * level;
        if (level)
          value += fuel * size * (1 + 0.6 * level) + (hour && plan[unit][hour - 1] ? 0 : start);
      }
      violation += Math.max(0, demand[hour] - supply);
    }
    return { value, violation };
  }
  const row = a.integers({ length: 10, min: 0, max: 3 });
  const representation = a.matrix({ rows: 12, row });
  const one = a.elementMutation(a.randomResetMutation({ count: 1 }));
  const moves = [one, a.repeatedMutation(one, { count: 2 })];
  const penalties = [25, 50, 100];
  return { representation, fitness, constrained: true, evaluations: 100_000, moves, penalties };
}

/** 13 atoms in space under the Lennard-Jones potential: their energy. */
function atoms() {
  function fitness(x) {
    let energy = 0;
    for (let i = 0; i < 39; i += 3) {
      for (let j = 0; j < i; j += 3) {
        const square = (x[i] - x[j]) ** 2 + (x[i + 1] - x[j + 1]) ** 2 + (x[i + 2] - x[j + 2]) ** 2;
        const sixth = 1 / Math.max(square, 0.5) ** 3;
        energy += 4 * sixth * (sixth - 1);
      }
    }
    return energy;
  }
  const representation = a.reals({ length: 39, min: -2, max: 2 });
  const moves = [0.03, 0.1].map((sigma) => a.gaussianMutation({ sigma }));
  return { representation, fitness, evaluations: 60_000, moves };
}

export const unseen = () => problemsOf([ranking, consensus, carLine, auction, generators, atoms]);
