// Six problems of families that the twelve lack, whose results were in view when `optimize` was tuned.
// Each lists the moves, and any penalties, that its rival annealing may choose among.
import * as a from 'allele';
import { mix, problemsOf, table } from './problems';

const pairs = (count) => table(count, (i) => table(i, (j) => [i, j])).flat();

/** 60 exams in 12 periods: no student sits two at once, and each likes a few periods between them. */
function exams(random) {
  const shared = pairs(60).flatMap(([i, j]) =>
    random.chance(0.25) ? [[i, j, random.between(1, 9)]] : [],
  );
  function fitness(period) {
    let [value, violation] = [0, 0];
    for (const [i, j, students] of shared) {
      const gap = Math.abs(period[i] - period[j]);
      if (!gap) violation++;
      else if (gap < 5) value += students * 2 ** (4 - gap);
    }
    return { value, violation };
  }
  const representation = a.integers({ length: 60, min: 0, max: 11 });
  const one = a.randomResetMutation({ count: 1 });
  const moves = [one, mix(one, a.unequalSwapMutation())];
  return {
    representation,
    fitness,
    constrained: true,
    evaluations: 100_000,
    moves,
    penalties: [60, 200],
  };
}

/** 120 truth values under 700 weighted clauses of three: the weight of the clauses broken. */
function clauses(random) {
  const all = table(700, () => [...random.sample(120, 3), random.int(8), random.between(1, 20)]);
  function fitness(bits) {
    let broken = 0;
    for (const [x, y, z, signs, weight] of all)
      if (bits[x] + 2 * bits[y] + 4 * bits[z] === signs) broken += weight;
    return broken;
  }
  const moves = [a.bitFlipMutation({ count: 1 }), a.bitFlipMutation()];
  return { representation: a.bits(120), fitness, evaluations: 100_000, moves };
}

/** 12 jobs, each through 8 machines in an order of its own: the time of the last finish. */
function jobShop(random) {
  const steps = table(12, () =>
    random.sample(8, 8).map((machine) => [machine, random.between(1, 99)]),
  );
  const [done, jobFree, machineFree] = [12, 12, 8].map((length) => new Int32Array(length));
  function fitness(order) {
    for (const clock of [done, jobFree, machineFree]) clock.fill(0);
    for (const job of order) {
      const [machine, minutes] = steps[job][done[job]++];
      jobFree[job] = machineFree[machine] = Math.max(jobFree[job], machineFree[machine]) + minutes;
    }
    return Math.max(...jobFree);
  }
  const representation = a.permutationWithRepetition(table(12, () => 8));
  const moves = [a.insertionMutation(), mix(a.insertionMutation(), a.unequalSwapMutation())];
  return { representation, fitness, evaluations: 100_000, moves };
}

/** 50 people in any number of teams, with likes and dislikes: minus the liking within teams. */
function teams(random) {
  const liking = table(50, (i) => table(i, () => random.between(-10, 10)));
  function fitness(team) {
    let sum = 0;
    for (let i = 0; i < 50; i++)
      for (let j = 0; j < i; j++) if (team[i] === team[j]) sum -= liking[i][j];
    return sum;
  }
  const representation = a.groupLabels({ length: 50 });
  const moves = [representation.mutation, mix(representation.mutation, a.unequalSwapMutation())];
  return { representation, fitness, evaluations: 50_000, moves };
}

/** Cables among 30 sites: their length, and the length of the way from each site to site 0. */
function cables(random) {
  const sites = table(30, () => [random.int(1000), random.int(1000)]);
  const length = sites.map(([x, y]) => sites.map(([u, v]) => Math.round(Math.hypot(x - u, y - v))));
  function fitness(tree) {
    const near = table(30, () => []);
    for (const [u, v] of tree) {
      near[u].push(v);
      near[v].push(u);
    }
    const below = (site, from, way) =>
      near[site].reduce(
        (sum, next) =>
          next === from
            ? sum
            : sum + 4 * length[site][next] + below(next, site, way + length[site][next]),
        way,
      );
    return below(0, -1, 0);
  }
  const representation = a.spanningTree({ vertices: 30 });
  const moves = [representation.mutation, mix(representation.mutation, a.edgeRelinkMutation())];
  return { representation, fitness, evaluations: 30_000, moves };
}

/** Up to 12 masts of three sizes, placed freely among 80 homes: their price, and 10 for each home out of reach. */
function masts(random) {
  const homes = table(80, () => [100 * random.float(), 100 * random.float()]);
  const sizes = { small: [10, 12], medium: [17, 30], large: [26, 70] };
  function fitness(list) {
    let cost = 0;
    for (const { size } of list) cost += sizes[size][1];
    for (const [u, v] of homes) {
      if (!list.some(({ x, y, size }) => (x - u) ** 2 + (y - v) ** 2 <= sizes[size][0] ** 2))
        cost += 10;
    }
    return cost;
  }
  const place = a.real({ min: 0, max: 100 });
  const element = a.record({ x: place, y: place, size: a.oneOf(Object.keys(sizes)) });
  const representation = a.list({ element, minLength: 1, maxLength: 12 });
  const change = a.elementMutation(element.mutation);
  const moves = [representation.mutation, mix(representation.mutation, change, change)];
  return { representation, fitness, evaluations: 30_000, moves };
}

export const further = () => problemsOf([exams, clauses, jobShop, teams, cables, masts]);
