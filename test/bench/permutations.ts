// CPU time of each permutation operator at three sizes. Option: --rounds N.
import { parseArgs } from 'node:util';
import { createRandom } from 'allele';
import {
  blockCrossovers,
  blockMutations,
  orderCrossovers,
  orderMutations,
  range,
} from '../support/orders';

const random = createRandom(1);
const context = { random };
const SIZES = [10_000, 100_000, 1_000_000];
const BATCH_MICROSECONDS = 40_000;

function cpuMicroseconds() {
  const { user, system } = process.cpuUsage();
  return user + system;
}

/** Microseconds a call, over a batch long enough to include its share of garbage collection. */
function measure(call: () => unknown) {
  const start = cpuMicroseconds();
  for (let calls = 1; ; calls++) {
    call();
    const spent = cpuMicroseconds() - start;
    if (spent >= BATCH_MICROSECONDS) return spent / calls;
  }
}

function compare(operator: string, calls: (() => unknown)[], rounds: number) {
  calls.forEach(measure);
  // The sizes alternate, so that drift favours none.
  const samples = range(rounds).map(() => calls.map(measure));
  const [small, medium, large, smallTyped, mediumTyped] = calls.map(
    (_, i) => samples.map((round) => round[i]).sort((x, y) => x - y)[rounds >> 1],
  );
  return {
    operator,
    '10,000, µs': +small.toPrecision(3),
    '100,000, µs': +medium.toPrecision(3),
    '1,000,000, µs': +large.toPrecision(3),
    'first growth': +(medium / small).toFixed(1),
    'second growth': +(large / medium).toFixed(1),
    'first growth, Int32Array': smallTyped ? +(mediumTyped / smallTyped).toFixed(1) : '-',
  };
}

export default function permutations(args: string[]) {
  const { values } = parseArgs({ args, options: { rounds: { type: 'string', default: '3' } } });
  const rounds = Number(values.rounds);
  if (!Number.isInteger(rounds) || rounds < 1) {
    throw new Error(`--rounds must be a whole number of at least 1, got ${values.rounds}`);
  }
  const parents = SIZES.map((size) => [random.shuffle(range(size)), random.shuffle(range(size))]);
  const strings = parents.map((pair) => pair.map((order) => order.map(String)));
  // Typed arrays come from memory that is reused, so they show the growth of the algorithm itself.
  const typed = parents.slice(0, 2).map((pair) => pair.map((order) => new Int32Array(order)));
  const both = [...parents, ...typed];
  const row = (name: string, pairs, vary: (a, b) => unknown) =>
    compare(
      name,
      pairs.map(
        ([a, b]) =>
          () =>
            vary(a, b),
      ),
      rounds,
    );
  console.table([
    // V8 gives an array of over 16,384 elements pages of its own, which this row prices.
    row('a bare copy', both, (a) => a.slice()),
    ...Object.entries({ ...orderCrossovers, ...blockCrossovers }).map(([name, cross]) =>
      row(name, name in blockCrossovers ? parents : both, (a, b) => cross(a, b, context)),
    ),
    ...Object.entries({ ...orderMutations, ...blockMutations }).map(([name, mutate]) =>
      row(name, name in blockMutations ? parents : both, (a) => mutate(a, context)),
    ),
    row('orderCrossover (strings)', strings, (a, b) =>
      orderCrossovers.orderCrossover(a, b, context),
    ),
  ]);
}
