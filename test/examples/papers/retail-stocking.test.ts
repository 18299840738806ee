import { describe, expect, it } from 'vitest';
import example from '../../../examples/papers/retail-stocking';
import { PATTERNS, VEHICLES } from '../../../examples/papers/retail-stocking/chain';
import { checkPolicy } from '../../../examples/papers/retail-stocking/check';
import { Week } from '../../../examples/papers/retail-stocking/week';
import { loadInstance, solveExample } from '../../../examples/runner';
import { readExample, runExample } from '../../support/example';

const chain = loadInstance(example);

function answerOf(vehicle: string, patterns: string) {
  const week = new Week(chain, VEHICLES[vehicle]);
  const optionOf = (pattern: string, shop: number) =>
    week.options[shop].findIndex(({ days }) => days === PATTERNS[+pattern - 1]);
  return week.answer(patterns.split(' ').map(optionOf));
}

it.each([
  ['small', '11 10 10 11 11 10 11 11 7 4 7 11 6 11 11 10 7 4 1 3', 11_740.3 + 1863.28],
  ['van', '11 10 10 9 11 9 9 10 11 6 7 11 8 11 11 10 9 2 7 1', 11_670.6 + 2106.76],
  ['medium', '10 10 10 10 10 10 11 6 11 8 1 11 8 8 10 8 1 3 1 1', 11_865.8 + 1865.62],
  ['van', '11 9 9 11 11 9 11 6 8 6 1 11 8 11 11 10 9 5 7 1', 13_632.88],
  ['small', '11 9 9 11 11 10 11 6 7 6 7 11 6 11 11 6 7 4 7 3', 13_545.36],
  ['medium', '10 10 10 11 11 10 11 6 10 6 3 10 6 6 10 6 3 3 7 3', 13_697.23],
])('prices a known policy for the %s', (vehicle, patterns, cost) => {
  const answer = answerOf(vehicle, patterns);
  expect(answer.value).toBeCloseTo(cost, 2);
  expect(checkPolicy(chain, answer, VEHICLES[vehicle])).toBeCloseTo(cost, 2);
});

it("prices the paper's printed routes for the medium truck as Table 3 does", () => {
  const routes = [
    '18 9 4 1 2 3 5|7 6 10 15 12 14 16 13',
    '15 12 14 19 20 11 17|4 1 2 3 5 8 7',
    '9 4 1 2 3 5|7 6 10 15 12 14 16 13',
    '18 9 4 1 5 8|7 6 15 12 19 20 11 17',
    '9 4 1 2 3 5 8|7 6 10 15 12 14 19 16 13',
  ].map((day) => day.split('|').map((route) => route.split(' ').map((shop) => +shop - 1)));
  const days = chain.shops.map((_, shop) =>
    [0, 1, 2, 3, 4].filter((day) => routes[day].flat().includes(shop)),
  );
  expect(checkPolicy(chain, { solution: { days, routes } } as never, VEHICLES.medium)).toBeCloseTo(
    11_759.8 + 1955.59,
    2,
  );
});

it("has the paper's search space", () => {
  const { options } = new Week(chain, VEHICLES.van);
  expect(options.reduce((count, { length }) => count * BigInt(length), 1n)).toBe(
    189_083_825_341_290_000n,
  );
  expect(chain.shops.reduce((count, { services }) => count * Object.keys(services).length, 1)).toBe(
    5_435_817_984,
  );
  const least = options.map((each) => Math.min(...each.map(({ inventoryCost }) => inventoryCost)));
  expect(least.reduce((a, b) => a + b)).toBeCloseTo(11_430.4, 6);
});

it.each([false, true])('equals enumeration on five shops with paper: %s', async (paper) => {
  const few = { ...chain, shops: [0, 2, 5, 9, 19].map((shop) => chain.shops[shop]) };
  const week = new Week(few, VEHICLES.van);
  const policies = week.options.reduce<number[][]>(
    (heads, each) => heads.flatMap((head) => each.map((_, i) => [...head, i])),
    [[]],
  );
  const { value } = await solveExample(example, few, {
    paper,
    options: { vehicle: 'van', generations: 30 },
  });
  expect(value).toBeCloseTo(Math.min(...policies.map((policy) => week.cost(policy))), 9);
});

describe('a file', () => {
  const file = 'Name;X;Y;Cost 2;Size 2\nDepot;0;0;;\n<Café>;3;4;10,5;2\n';

  it('is solved, printed and drawn', async () => {
    const args = ['a.csv', '--generations', '2', '--cost-per-km', '1', '--plot', 'a.svg'];
    const { stdout, files } = await runExample(example, args, { 'a.csv': file });
    expect(stdout).toContain('Cost 30.50: inventory 10.50, transport 20.00');
    expect(files['a.svg']).toContain('&#60;Café&#62;');
  });

  it.each([
    [file.replace(';;', ';1;1'), 'no row is the warehouse'],
    [file.replace('10,5', ''), 'line 3: give both cost2 and size2'],
    [`${file}Other;1;1;;\n`, 'line 4: a shop needs a cost and a size'],
    [file.replace(';2\n', ';13\n'), 'exceeds the capacity of 12'],
    [file.replace('3;4', '300;400'), '500 km away, too far'],
  ])('is refused %#', async (text, message) => {
    await expect(async () => solveExample(example, readExample(example, text))).rejects.toThrow(
      message,
    );
  });
});
