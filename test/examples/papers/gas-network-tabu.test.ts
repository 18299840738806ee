import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createRandom } from 'allele';
import { tspInstance } from 'allele/tsp';
import example from '../../../examples/papers/gas-network-tabu';
import { checkDesign } from '../../../examples/papers/gas-network-tabu/check';
import { leastCost } from '../../../examples/papers/gas-network-tabu/exact';
import { Hydraulics } from '../../../examples/papers/gas-network-tabu/hydraulics';
import { CATALOGUE, networkOn } from '../../../examples/papers/gas-network-tabu/network';
import { paperMoves } from '../../../examples/papers/gas-network-tabu/paper-moves';
import { trading } from '../../../examples/papers/gas-network-tabu/trade';
import { solveExample } from '../../../examples/runner';
import { readExample, runExample } from '../../support/example';
import { inOrder, randomPoints } from '../../support/tours';

const networkOf = (nodes: number, seed: number, sizes = 3) =>
  networkOn(tspInstance({ points: randomPoints(nodes, seed, 50) }), 3, {
    catalogue: CATALOGUE.slice(0, sizes),
    sourcePressure: 17.5,
  });

const chain = (square: number) =>
  readExample(
    example,
    `from,to,length,flow,pressure\nA,B,1,1,${square ** 0.5}\nS,A,1,1,${square ** 0.5}\n`,
    {
      catalogue: Buffer.from('diameter,price\n2,3\n1,1\n'),
      sourcePressure: Math.sqrt(10),
      friction: 1,
    },
  );

it.each([true, false])('solves the worked chain (paper: %s)', async (paper) => {
  const solve = (square: number) => solveExample(example, chain(square), { paper });
  expect(await solve(7.999)).toMatchObject({ value: 2, solution: [0, 0], nodes: ['A', 'B'] });
  expect(await solve(8.5)).toMatchObject({ value: 4, solution: [1, 0] });
  expect(await solve(9.5)).toMatchObject({ value: 6, solution: [1, 1] });
  await expect(solve(9.95)).rejects.toThrow(/even the widest pipes leave "B" short/);
});

it('has a programme that equals enumeration, and a default that equals both', async () => {
  for (const seed of inOrder(4)) {
    const network = networkOf(6, seed);
    const costs = inOrder(3 ** 5).map((code) => {
      try {
        return checkDesign(
          network,
          inOrder(5).map((i) => Math.floor(code / 3 ** i) % 3),
        );
      } catch {
        return Infinity;
      }
    });
    const least = Math.min(...costs);
    expect(leastCost(network)).toBeCloseTo(least, 8);
    expect(leastCost(network, 50)).toBeLessThanOrEqual(least + 1e-8);
    expect((await solveExample(example, network)).value).toBeCloseTo(least, 8);
  }
});

it('stays feasible under every move, whose delta is exact', () =>
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 25 }), fc.nat(), (nodes, seed) => {
      const network = networkOf(nodes, seed, 6);
      const hydraulics = new Hydraulics(network);
      const context = { random: createRandom(seed), expired: () => false };
      const { start, trade } = trading(hydraulics);
      const traded = trade(start(context), context);
      for (const design of [traded, traded.map(() => 5)]) {
        const cost = checkDesign(network, design);
        const moves = paperMoves(hydraulics)(design, context);
        for (const move of inOrder(moves.size).filter((each) => !Number.isNaN(moves.delta(each)))) {
          expect(checkDesign(network, moves.neighbour(move))).toBeCloseTo(
            cost + moves.delta(move),
            6,
          );
        }
      }
    }),
    { numRuns: 25 },
  ));

it.each([
  ['S,A,1,1,1\nS,A,1,1,1', /line 3: a second pipe feeds "A"/],
  ['S,A,1,1,1\nT,B,1,1,1', /line 3: no gas reaches "T"/],
  ['A,B,1,1,1\nB,A,1,1,1', /line 2: no gas reaches "A"/],
  ['S,A,-1,1,1', /line 2: .*length.*-1/],
])('refuses %j', async (rows, message) => {
  const { status, stderr } = await runExample(example, ['in.csv'], {
    'in.csv': `from,to,length,flow,pressure\n${rows}`,
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
});
