import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import example from '../../../examples/papers/parliament-apportionment';
import { checkSeats } from '../../../examples/papers/parliament-apportionment/check';
import { exactSeats } from '../../../examples/papers/parliament-apportionment/exact';
import { isOptimal } from '../../../examples/papers/parliament-apportionment/steepest-transfer';
import { loadInstance, solveExample } from '../../../examples/runner';
import { readExample, runExample } from '../../support/example';

describe('parliament-apportionment', () => {
  const union = loadInstance(example);

  it('scores the present seats as the paper does', () => {
    const present = union.countries.map((country) => country.present!);
    expect(checkSeats(union, present)).toBeCloseTo(30.555954, 6);
    expect(isOptimal(union, present)).toBe(false);
    expect(() => checkSeats(union, present.with(0, 19))).toThrow('add up to 733');
    expect(() => checkSeats({ ...union, minSeats: 6 }, present)).toThrow('Malta has 5');
  });

  it("finds Table 3's seats with --paper", async () => {
    expect((await solveExample(example, union, { paper: true })).solution).toEqual([
      13, 17, 1, 16, 9, 2, 8, 97, 133, 17, 16, 6, 93, 4, 6, 1, 1, 26, 62, 16, 9, 3, 66, 14, 96,
    ]);
  });

  it('reaches the six optima', async () => {
    const optima = [1.807641, 1.807641, 5.105053, 9.171928, 13.61912, 18.446566];
    for (const [minSeats, optimum] of optima.entries()) {
      const { value, optimal } = await solveExample(example, { ...union, minSeats });
      expect(value).toBeCloseTo(optimum, 6);
      expect(optimal).toBe(true);
    }
  });

  it('agrees with the exact method in both configurations, from any present seats', async () => {
    const country = fc.record({
      name: fc.constant(''),
      population: fc.integer({ min: 1, max: 1000 }),
      present: fc.nat(20),
    });
    const countries = fc.array(country, { minLength: 1, maxLength: 5 });
    await fc.assert(
      fc.asyncProperty(
        countries,
        fc.nat(6),
        fc.nat(40),
        fc.boolean(),
        async (countries, minSeats, spare, paper) => {
          const parliament = {
            countries,
            minSeats,
            seats: minSeats * countries.length + spare || 1,
          };
          const { value } = await solveExample(example, parliament, { paper });
          expect(value).toBeCloseTo(checkSeats(parliament, exactSeats(parliament)), 8);
        },
      ),
      { numRuns: 60 },
    );
  });

  it('takes the size of the house from the option, or else from the file', async () => {
    const files = { 'in.csv': 'Canton,Population,Seats\nNorth,600,2\nSouth,300,2\nIsles,100,6\n' };
    const { json } = await runExample(example, ['in.csv', '--json'], files);
    expect(json).toMatchObject({ solution: [6, 3, 1], names: ['North', 'South', 'Isles'] });
    const { stdout } = await runExample(example, ['in.csv', '--seats', '20'], files);
    expect(stdout).toMatch(/North +600 +12.00 +2 +12 +1.00/);
    expect(readExample(example, 'North,600\nSouth,300')).toMatchObject({ seats: 732 });
  });

  it.each([
    ['name,population\nA,5\nB,0', /line 3.*above 0/],
    ['name,population\nA,5\nA,6', /line 3.*already on line 2/],
    ['A,5,200\nB,1,340', /line 1.*expected a header/],
    ['name,population\nA,many', /line 2.*many/],
    ['name,population,seats\nA,5,1\nB,6,0', /1 seats cannot give 2 countries 1 each/],
  ])('refuses %j', (text, message) => {
    expect(() => readExample(example, text)).toThrow(message);
  });
});
