import { createRandom } from 'allele';
import { describe, expect, it } from 'vitest';
import example from '../../../examples/papers/debt-clearing';
import { checkPayments } from '../../../examples/papers/debt-clearing/check';
import { bestOrder } from '../../../examples/papers/debt-clearing/exact';
import * as generate from '../../../examples/papers/debt-clearing/generate';
import { balancesOf, countGroups } from '../../../examples/papers/debt-clearing/problem';
import { regroup } from '../../../examples/papers/debt-clearing/regroup';
import { loadInstance, solveExample } from '../../../examples/runner';
import { readExample, runExample } from '../../support/example';
import { range } from '../../support/orders';

const random = createRandom(1);
const HEADER = 'borrower,lender,amount\n';
const FIGURE_1 = `${HEADER}1,3,4\n3,4,7\n4,2,2\n2,1,2\n1,5,1\n3,5,1\n5,4,2\n`;
const total = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0);
const optimum = ({ balances }: { balances: readonly number[] }) =>
  countGroups(balances, bestOrder(balances, range(balances.length)));
const solveText = (text: string) => solveExample(example, readExample(example, text));

function drawBalances(size: number) {
  const balances = range(size - 1).map(() => random.between(-9, 9));
  return [...balances, 0 - total(balances)];
}

/** Tries every zero-sum group for the first party. */
function enumerate([first, ...rest]: readonly number[]): number {
  if (first === undefined) return 0;
  const counts = range(2 ** rest.length)
    .filter((set) => first + total(rest.filter((_, i) => (set >> i) & 1)) === 0)
    .map((set) => enumerate(rest.filter((_, i) => !((set >> i) & 1))));
  return 1 + Math.max(...counts);
}

describe('solving', () => {
  it('clears Fig. 1', async () => {
    expect(balancesOf(readExample(example, FIGURE_1))).toEqual([300, 400, -700, 0, 0]);
    const { solution, groups } = await solveText(FIGURE_1);
    expect(groups).toBe(3);
    expect(solution.toSorted((a, b) => a.amount - b.amount)).toEqual([
      { from: '1', to: '4', amount: 3 },
      { from: '3', to: '4', amount: 4 },
    ]);
    expect(countGroups([3, 0, -7, 4, 0], range(5))).toBe(2);
  });

  it('equals enumeration on small ledgers', async () => {
    for (const i of range(40)) {
      const balances = drawBalances(1 + (i % 10));
      const answer = await solveExample(
        example,
        generate.toLedger({ balances, groups: 1 }, random),
      );
      expect(answer).toMatchObject({ value: balances.length - enumerate(balances), optimal: true });
    }
  });

  it('regroups without losing a party, and splits whatever can be split', () => {
    for (const i of range(60)) {
      const balances = drawBalances(2 + (i % 12));
      const order = regroup(balances, range(balances.length), i % 2 ? 5000 : 5, random);
      expect(order.toSorted((a, b) => a - b)).toEqual(range(balances.length));
      if (i % 2) expect(countGroups(balances, order) > 1).toBe(optimum({ balances }) > 1);
    }
  });

  it('solves the largest set of Fig. 8, and a planted one beyond the exact limit', async () => {
    const pairs = loadInstance(example, undefined, { method: 'none', pairs: 500 });
    expect(await solveExample(example, pairs)).toMatchObject({ value: 500, optimal: true });
    const runs = loadInstance(example, undefined, { size: 36, groups: 6, range: 100 });
    expect(await solveExample(example, runs)).toMatchObject({ value: 30, optimal: true });
  });

  it.each([
    ['recomb1', 'mut1'],
    ['recomb1', 'mut2'],
    ['recomb1', 'mut3'],
    ['recomb2', 'mut1'],
    ['recomb2', 'mut2'],
    ['recomb2', 'mut3'],
  ] as const)('reaches the optimum with %s and %s', async (crossover, mutation) => {
    const ledger = loadInstance(example, undefined, { size: 8, groups: 3 });
    const options = { crossover, mutation, generations: 20 };
    expect((await solveExample(example, ledger, { paper: true, options })).value).toBe(5);
  });

  it('rejects payments that leave a cent', () => {
    const ledger = readExample(example, `${HEADER}a,b,1.10`);
    expect(() => checkPayments(ledger, [{ from: 'a', to: 'b', amount: 1.09 }])).toThrow(
      /a is left/,
    );
    expect(() => checkPayments(ledger, [{ from: 'a', to: 'b', amount: 1.101 }])).toThrow(
      /cannot pay/,
    );
  });
});

describe('the generators', () => {
  it('plant the optimum by methods 1 to 4', () => {
    for (const groups of [1, 2, 3, 4]) {
      const base = generate.plantedRuns(8, groups, 50, random);
      for (const planted of [base, generate.withZeros(base, 2), generate.withPairs(base, 2)]) {
        expect([total(planted.balances), optimum(planted)]).toEqual([0, planted.groups]);
      }
      const { balances } = generate.uniqueSubsetSum(3 + 2 * groups, 30, random);
      const zeroSums = range(2 ** balances.length).filter(
        (set) => !total(balances.filter((_, i) => (set >> i) & 1)),
      );
      // The empty set, the whole, and the two sides of the one split.
      expect(zeroSums).toHaveLength(4);
    }
  });

  it('give only a lower bound by method 5', () => {
    const base = { balances: [1, 3, 4, -2, -6], groups: 1 };
    expect([optimum(base), optimum(generate.copied(base, 2))]).toEqual([1, 3]);
  });
});

describe('files', () => {
  it('keeps names as typed and amounts to the cent', async () => {
    const files = {
      'in.csv': 'Lender;Borrower;Amount (€)\nZoë;__proto__;0,10\nZoë;__proto__;0,20\n',
    };
    const { json } = await runExample(example, ['in.csv', '--json'], files);
    expect(json.solution).toEqual([{ from: '__proto__', to: 'Zoë', amount: 0.3 }]);
    expect((await runExample(example, ['in.csv'], files)).stdout).toContain(
      '__proto__ pays Zoë 0.30',
    );
    expect((await solveText(`${HEADER}a,b,9999999999999.99`)).solution[0].amount).toBe(
      9999999999999.99,
    );
    expect((await solveText(`${HEADER}a,b,0.0125\nb,a,1`)).solution[0].amount).toBe(0.9875);
    expect((await solveText(`${HEADER}a,b,5\nb,a,5\nc,c,1`)).solution).toEqual([]);
  });

  it('says what it assumed', () => {
    expect(readExample(example, 'from,to,amount\nAnn,ann,1').notes).toEqual([
      expect.stringContaining('"from" owes "to"'),
      '"Ann" and "ann" are treated as two parties.',
    ]);
    expect(readExample(example, 'a,b,1').notes).toEqual([expect.stringContaining('no header')]);
  });

  it.each([
    [`${HEADER}a,b,-1`, /line 2: the amount "-1" is negative/],
    [`${HEADER}a,b,lots`, /line 2: amount must be a number/],
    [`${HEADER}a,,1`, /line 2: lender is empty/],
    [`${HEADER}a,b,33.333333333`, /line 2: .* round it/],
    [`${HEADER}a,b,10000000000000`, /line 2: .* less than 10000000000000/],
    ['borrower,lender,amount,currency\na,b,1,EUR\na,b,1,USD', /line 3: .* one currency/],
  ])('refuses %j', (text, message) => {
    expect(() => readExample(example, text)).toThrow(message);
  });
});
