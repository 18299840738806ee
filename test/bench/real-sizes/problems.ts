// The problems, each as a user would state it. All minimise.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as a from 'allele';
import { table } from '../everyday/problems';

const load = (folder, file) => import(pathToFileURL(resolve(folder, file)).href);

/** Twelve problems of different kinds. */
export async function dozen(baselines) {
  const { everyday } = await load(baselines, 'everyday.mjs');
  const { fitnessOfOrder, GUESTS } = await load(baselines, 'scheduling/seating.mjs');
  const slow = ['deliveries', 'floorPlan', 'depots'];
  return [
    ...everyday(a).filter(({ name }) => !slow.includes(name)),
    {
      name: 'sphere',
      representation: a.reals({ length: 10, min: -5, max: 5 }),
      fitness: (x) => x.reduce((sum, value) => sum + (value - 2.5) ** 2, 0),
    },
    {
      name: 'rastrigin',
      representation: a.reals({ length: 10, min: -5.12, max: 5.12 }),
      fitness: (x) => x.reduce((sum, y) => sum + y * y + 10 - 10 * Math.cos(2 * Math.PI * y), 0),
    },
    {
      name: 'seating',
      representation: a.permutation(GUESTS),
      fitness: (order) => -fitnessOfOrder(order),
    },
  ];
}

/** A public roster or timetable as a grid, with the plain annealer that is its rival. */
async function publicInstance(baselines, data, name) {
  const isRoster = name.startsWith('Instance');
  const kind = await load(baselines, `scheduling/${isRoster ? 'roster' : 'timetable'}.mjs`);
  const { gridMoves, generator } = await load(baselines, 'scheduling/rules.mjs');
  const instance = kind.read(resolve(data, `${name}.${isRoster ? 'txt' : 'ctt'}`));
  const { rows, columns, allowed } = instance;
  const score = kind.fitness(instance);
  const cells = new Int32Array(rows * columns);
  function fitness(grid) {
    for (let row = 0; row < rows; row++)
      for (let column = 0; column < columns; column++)
        cells[row * columns + column] = grid[row][column];
    return score(cells);
  }

  /** Block moves, with a penalty and temperatures that were set for the family. */
  function rival(evaluations, seed) {
    const [weight, hot, cold] = isRoster ? [300, 60, 2] : [10, 2, 0.12];
    const random = generator(seed);
    const domains = table(rows * columns, (i) => allowed(Math.floor(i / columns), i % columns));
    const { genes, values, draw, start } = gridMoves({ rows, columns, domains, cells }, random);
    let best = Infinity;
    function cost() {
      const { value, violation } = score(cells);
      if (!violation) best = Math.min(best, value);
      return value + weight * violation;
    }
    const exchange = (k) => ([cells[genes[k]], values[k]] = [values[k], cells[genes[k]]]);
    cells.set(start());
    for (let made = 1, present = cost(); made < evaluations;) {
      const count = draw();
      if (!count) continue;
      for (let k = 0; k < count; k++) exchange(k);
      const found = cost();
      const temperature = hot * (cold / hot) ** (made++ / evaluations);
      if (found - present <= -temperature * Math.log(1 - random())) present = found;
      else for (let k = count - 1; k >= 0; k--) exchange(k);
    }
    return best;
  }

  const representation = a.matrix({ rows, columns, items: allowed });
  return { name, representation, fitness, constrained: true, evaluations: 1e6, rival };
}

export async function school(baselines) {
  const { fitness, lessons, SLOTS, ROOMS } = await load(baselines, 'scheduling/school.mjs');
  const element = a.record({
    slot: a.integer({ min: 0, max: SLOTS - 1 }),
    room: a.integer({ min: 0, max: ROOMS - 1 }),
  });
  const representation = a.list({ element, length: lessons.length });
  return { name: 'school', representation, fitness, constrained: true, evaluations: 1e6 };
}

/** Large problems with hard rules. */
export async function withRules(baselines, data) {
  const seating = await load(baselines, 'scheduling/seating.mjs');
  const names = ['Instance6', 'Instance8', 'comp07'];
  return [
    ...(await Promise.all(names.map((name) => publicInstance(baselines, data, name)))),
    await school(baselines),
    {
      name: 'seating',
      representation: a.groupLabels({ sizes: table(seating.TABLES, () => seating.SEATS) }),
      fitness: (tableOf) => -seating.fitness(tableOf),
      evaluations: 2e6,
    },
  ];
}
