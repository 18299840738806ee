import { createRandom } from 'allele';
import { describe, expect, it } from 'vitest';
import { runToEnd } from '../../src/core/pause';
import { Meter } from '../../src/engine/meter';
import { construct } from '../../src/vrp/search/construction';
import { Mover } from '../../src/vrp/search/mover';
import { orOpt } from '../../src/vrp/search/moves/or-opt';
import { relocate, relocateInRoute } from '../../src/vrp/search/moves/relocate';
import { swap, swapTwoForOne, swapTwoForTwo } from '../../src/vrp/search/moves/swap';
import { swapTails } from '../../src/vrp/search/moves/swap-tails';
import { twoOpt } from '../../src/vrp/search/moves/two-opt';
import { anneal } from '../../src/vrp/solver/annealing';
import { scattered } from './problems';
import { workspaceFor } from './workspace';

const never = () => false;
const planOf = (text) =>
  text.split(' ').map((route) => ({ vehicle: 0, stops: [...route].map(Number) }));

describe.each([
  ['relocate', relocate, '1234 5678', '134 56278'],
  ['swap', swap, '1234 5678', '1634 5278'],
  ['swap (2, 1)', swapTwoForOne, '1234 5678', '164 52378'],
  ['swap (2, 2)', swapTwoForTwo, '1234 5678', '1674 5238'],
  ['Or-opt', orOpt, '1234 5678', '14 562378'],
  ['Or-opt, reversed', orOpt, '1234 5678', '14 563278'],
  ['2-opt*', swapTails, '1234 5678', '178 56234'],
  ['relocate onward in a route', relocateInRoute, '12345678', '13456278'],
  ['relocate back in a route', relocateInRoute, '16345278', '16234578'],
  ['2-opt', twoOpt, '12345678', '12654378'],
])('%s of the stops 2 and 6', (_, move, before, after) => {
  /** Makes the move where the edges of one plan are short, and all others are long. */
  function moved(best) {
    const short = `0${best.replace(' ', '0')}0`;
    const nodes = [...'012345678'];
    // So that Or-opt tries its string one way round only if that is meant.
    const long = (edge) => (edge === '62' ? 100 : 10);
    const distances = nodes.map((a) => nodes.map((b) => (short.includes(a + b) ? 1 : long(a + b))));
    const { routes, model } = workspaceFor({ distances });
    routes.load(planOf(before));
    const mover = new Mover(routes);
    mover.reset();
    const isMade = move(mover, model.sites[2], model.sites[6]);
    const plan = routes.plan().map(({ stops }) => stops.join(''));
    return [isMade, plan.sort().join(' ')];
  }

  it('is made if it pays, and only then', () => {
    expect(moved(after)).toEqual([true, after]);
    expect(moved(before)).toEqual([false, before]);
  });
});

describe('annealing', () => {
  /** A local optimum, and a way to walk on from wherever the plan is. */
  function walker(problem, pricesOf = ({ strict }) => strict) {
    const workspace = workspaceFor(problem);
    const random = createRandom(1);
    runToEnd(construct(workspace, pricesOf(workspace), random, never));
    runToEnd(workspace.search.descend(random, never));
    const walk = (steps, temperature) =>
      runToEnd(
        anneal(workspace, { steps, temperature, random, expired: never, meter: new Meter() }),
      );
    return { ...workspace, walk };
  }
  const price = (routes) => routes.cost + routes.penalty();

  it('never accepts a loss when cold, and gains', () => {
    const { routes, walk } = walker(scattered(60));
    const prices = [price(routes)];
    for (let i = 0; i < 300; i++) prices.push((walk(1, 0), price(routes)));
    expect(prices.filter((now, i) => now > prices[i - 1] + 1e-6)).toEqual([]);
    expect(prices.at(-1)).toBeLessThan(prices[0] - 1e-6);
  });

  it('accepts more losses the hotter it is', () => {
    const [cool, hot] = [1, 100].map((temperature) => {
      const { routes, walk } = walker(scattered(60));
      let losses = 0;
      for (let i = 0; i < 300; i++) {
        const before = price(routes);
        walk(1, temperature);
        if (price(routes) > before + 1e-6) losses++;
      }
      return losses;
    });
    expect(hot).toBeGreaterThan(2 * cool + 30);
  });

  it('returns the best plan on its way, however far it has strayed', () => {
    const workspace = walker(scattered(60));
    const { routes, walk } = workspace;
    const first = routes.cost;
    const best = walk(300, 1000);
    expect(routes.cost).toBeGreaterThan(first);
    routes.load(best);
    expect(price(routes)).toBeLessThanOrEqual(first + 1e-6);
  });

  it.each([
    ['load', 'time', { vehicles: [{ count: 2, capacity: 10 }] }],
    ['time', 'load', { vehicles: [{ count: 2, maxDuration: 50 }] }],
  ])(
    'raises the price of %s while that rule is broken, and lowers that of %s',
    (broken, kept, fleet) => {
      const between = ({ lenient }) => ({ load: 10 * lenient.load, time: 10 * lenient.time });
      const { routes, walk } = walker({ ...scattered(20), ...fleet }, between);
      const before = { ...routes.prices };
      walk(200, 1);
      expect(routes.prices[broken]).toBeGreaterThan(before[broken]);
      expect(routes.prices[kept]).toBeLessThan(before[kept]);
    },
  );
});
