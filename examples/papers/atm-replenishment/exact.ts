import { cheapestIntervals } from 'allele';
import { interestLost, type Instance } from './problem';

/**
 * The optimum if m machines cost `tripCost + stopCost * m`. Once the days of the trips are fixed,
 * the machines are independent, so it tries all 2^(days - 1) sets of days.
 */
export function optimumByTrips(instance: Instance, tripCost: number, stopCost: number): number {
  const { days, machines } = instance;
  let least = Infinity;
  for (let trips = 1; trips < 2 ** days.length; trips += 2) {
    const open = [...days.keys()].filter((day) => (trips >> day) & 1);
    let cost = tripCost * open.length;
    for (let machine = 0; machine < machines.length && cost < least; machine++) {
      const costOf = (from: number, to: number): number =>
        stopCost + interestLost(instance, machine, open[from], open[to] ?? days.length);
      cost += cheapestIntervals(open.length, costOf)?.cost ?? Infinity;
    }
    least = Math.min(least, cost);
  }
  return least;
}

/**
 * The optimum for any loading costs, by dynamic programming over the day on which each machine was
 * last loaded. There are days^machines states.
 */
export function optimumByStates({
  days,
  machines,
  withdrawals,
  rate,
  loadingCosts,
}: Instance): number {
  let states = new Map([[0, loadingCosts[machines.length]]]);
  for (let day = 1; day < days.length; day++) {
    const next = new Map<number, number>();
    for (const [state, before] of states) {
      const choose = (machine: number, key: number, loads: number, cost: number): void => {
        if (machine === machines.length) {
          next.set(key, Math.min(next.get(key) ?? Infinity, cost + loadingCosts[loads]));
          return;
        }
        const place = days.length ** machine;
        const last = Math.floor(state / place) % days.length;
        choose(machine + 1, key + day * place, loads + 1, cost);
        const interest = rate * (day - last) * withdrawals[machine][day];
        choose(machine + 1, key + last * place, loads, cost + interest);
      };
      choose(0, 0, 0, before);
    }
    states = next;
  }
  return [...states.values()].reduce((a, b) => Math.min(a, b));
}
