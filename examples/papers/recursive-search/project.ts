import { timeWindows, type Random, type TimeLag } from 'allele';

/** Activity 0 and the last are the dummies that start and end the project. */
export interface Network {
  readonly durations: readonly number[];
  readonly lags: readonly TimeLag[];
}

export interface Project extends Network {
  readonly cashFlows: readonly number[];
  readonly discountRate: number;
  readonly deadline: number;
}

export const criticalPath = ({ durations, lags }: Network): number =>
  timeWindows({ durations, lags }).deadline;

function onRealActivities({ durations }: Network, flow: (activity: number) => number): number[] {
  return durations.map((_, i) => (i === 0 || i === durations.length - 1 ? 0 : flow(i)));
}

/** Flows from -500 to 500 that are easy to state, for files that come with none. */
export const standardCashFlows = (network: Network): number[] =>
  onRealActivities(network, (i) => ((7919 * i) % 1001) - 500);

/** The paper's flows: up to 500 in size, with a given percentage negative. */
export function randomCashFlows(network: Network, percent: number, random: Random): number[] {
  const count = network.durations.length - 2;
  const costs = new Set(random.sample(count, Math.round((count * percent) / 100)));
  return onRealActivities(network, (i) => random.between(1, 500) * (costs.has(i - 1) ? -1 : 1));
}

/** Maximal lags are drawn to admit the earliest schedule, so the network is feasible. */
export function generateNetwork(activities: number, random: Random): Network {
  const end = activities + 1;
  const durations = [0, ...Array.from({ length: activities }, () => random.between(1, 10)), 0];
  const earliest = durations.map(() => 0);
  const lags: TimeLag[] = [];
  for (let to = 1; to < end; to++) {
    const before = random.sample(to, Math.min(to, random.between(1, 3)));
    for (const from of before) {
      const lag = random.between(0, 2 * durations[from]);
      earliest[to] = Math.max(earliest[to], earliest[from] + lag);
      lags.push({ from, to, lag });
    }
    const [first] = before;
    if (first && random.chance(0.2))
      lags.push({ from: to, to: first, lag: earliest[first] - earliest[to] - random.int(10) });
    lags.push({ from: to, to: end, lag: durations[to] });
  }
  return { durations, lags };
}
