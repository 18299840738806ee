import { evolve, permutation, serialScheduleDecoder } from 'allele';
import { expect, it } from 'vitest';
import { readData } from './data';

const read = (name: string) => readData('project-scheduling', 'j30', name).toString();

function section(text: string, title: string): number[][] {
  const lines = text.split(title)[1].split('***')[0].split('\n');
  return lines
    .filter((line) => /^\s*\d/.test(line))
    .map((line) => line.trim().split(/\s+/).map(Number));
}

it.each(['j301_1', 'j302_1', 'j303_1', 'j307_1'])(
  'the serial decoder reaches the optimum of %s',
  (name) => {
    const text = read(`${name}.sm`);
    const links = section(text, 'PRECEDENCE RELATIONS');
    const requests = section(text, 'REQUESTS/DURATIONS');
    const [capacities] = section(text, 'RESOURCEAVAILABILITIES');
    const predecessors = links.map(([job]) =>
      [...links.keys()].filter((i) => links[i].includes(job, 3)),
    );
    const decode = serialScheduleDecoder({ predecessors });
    function makespan(order: readonly number[]): number {
      const left: number[][] = [];
      const finishes = decode(order, ([activity], earliest) => {
        const [, , duration, ...demands] = requests[activity];
        let start = earliest;
        for (let t = start; t < start + duration; t++) {
          left[t] ??= capacities.slice();
          if (demands.some((demand, k) => demand > left[t][k])) start = t + 1;
        }
        for (let t = start; t < start + duration; t++)
          demands.forEach((demand, k) => (left[t][k] -= demand));
        return [start + duration];
      });
      return finishes.at(-1)!;
    }
    const { best } = evolve({
      representation: permutation(links.length),
      minimize: makespan,
      seed: 1,
      stop: { generations: 20 },
    });
    expect(best.fitness).toBe(
      Number(read('optimum.csv').match(new RegExp(`${name}\\D+(\\d+)`))![1]),
    );
  },
);
