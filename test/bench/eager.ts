// How busy 8 slots are when evaluations take 10 to 500 ms, with and without `eager`, and how good the
// answer is for the same evaluations. It needs redis-server on the PATH.
//
// npm run bench -- eager [--seeds N] [--evaluations N]
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import * as a from 'allele';
import { queueEvaluator, queueWorker } from 'allele/bullmq';
import { createProject } from '../support/project';
import { startRedis } from '../support/redis';

const SLOTS = 8;
const space = { representation: a.reals({ length: 5, min: -5, max: 5 }), populationSize: 12 };
const sphere = (x) => x.reduce((sum, value) => sum + (value - 1) ** 2, 0);
const spheres = (x) => [sphere(x), sphere(x.map((value) => -value))];
const goal = a.minimizing;

const contestants = {
  steadyStateAlgorithm: [a.steadyStateAlgorithm({ ...space, goal, batchSize: SLOTS }), 'sphere'],
  differentialEvolution: [a.differentialEvolution({ ...space, goal }), 'sphere'],
  smsEmoa: [a.smsEmoa({ ...space, goal: a.pareto(['minimize', 'minimize']) }), 'spheres'],
  autoAlgorithm: [a.autoAlgorithm({ representation: space.representation, goal }), 'sphere'],
};

/** Sleeps for a time that is uniform in its logarithm. Each time is logged, to be added up. */
const source = `import { setTimeout as sleep } from 'node:timers/promises';
  import { appendFileSync } from 'node:fs';
  const sphere = ${sphere};
  const spheres = ${spheres};
  const slowly = (score) => async (x) => {
    const milliseconds = 10 * 50 ** Math.random();
    await sleep(milliseconds);
    appendFileSync(new URL('busy.txt', import.meta.url), milliseconds + '\\n');
    return score(x);
  };
  const [one, two] = [slowly(sphere), slowly(spheres)];
  export { one as sphere, two as spheres };`;

/** Lower is better: the best fitness, or the share of a box that the front leaves uncovered. */
function quality({ best, front }) {
  if (typeof best.fitness === 'number') return best.fitness;
  const points = front.map(({ fitness }) => fitness);
  return 1 - a.hypervolume(points, [25, 25]) / 625;
}

/** An eager run on a simulated clock, so that many seeds can be compared. */
function simulate(algorithm, score, evaluations, seed) {
  const random = a.createRandom(`times ${seed}`);
  const search = a.askTell(algorithm, { eager: true, stop: { evaluations }, seed });
  const out = [];
  for (let now = 0; !search.result;) {
    for (let trial; out.length < SLOTS && (trial = search.ask());)
      out.push({ ...trial, end: now + 10 * 50 ** random.float() });
    const { genome, tell, end } = out.sort((x, y) => y.end - x.end).pop();
    now = end;
    tell(score(genome));
  }
  return search.result;
}

function compareAnswers(seeds: number, evaluations: number) {
  function median(solve) {
    const values = Array.from({ length: seeds }, (_, seed) => quality(solve(seed)));
    return values.sort((x, y) => x - y)[seeds >> 1].toPrecision(3);
  }
  for (const [name, [algorithm, problem]] of Object.entries(contestants)) {
    const fitness = { sphere, spheres }[problem];
    const batched = median((seed) => a.run(algorithm, { fitness, stop: { evaluations }, seed }));
    const eager = median((seed) => simulate(algorithm, fitness, evaluations, seed));
    console.log(`${name}: median of ${seeds} answers ${batched} in batches, ${eager} eager`);
  }
}

export default async function eager(args: string[]) {
  const options = { seeds: { type: 'string' }, evaluations: { type: 'string' } } as const;
  const { seeds = 201, evaluations = 600 } = parseArgs({ args, options }).values;
  compareAnswers(+seeds, +evaluations);

  const project = createProject();
  const redis = await startRedis();
  const module = project.write('slow.mjs', source);
  const slow = await import(pathToFileURL(module).href);
  const { threadEvaluator } = await project.load('node');
  const ways = {
    promises: async (name) => ({ fitness: slow[name], concurrency: SLOTS }),
    threads: async (name) => ({ fitness: threadEvaluator({ module, name, threads: SLOTS }) }),
    async queue(name) {
      const link = { connection: redis.url, queue: name };
      const start = () => queueWorker({ ...link, fitness: slow[name], concurrency: SLOTS / 2 });
      return { fitness: queueEvaluator(link), workers: await Promise.all([start(), start()]) };
    },
  };

  async function busyShare(algorithm, problem, way, eager) {
    const { workers = [], ...scoring } = await way(problem);
    // Threads and connections start before the clock does.
    await a.runAsync(algorithm, { ...scoring, stop: { generations: 0 } });
    const log = project.write('busy.txt', '');
    const stop = { evaluations: +evaluations };
    const { seconds } = await a.runAsync(algorithm, { ...scoring, eager, stop });
    await Promise.all([scoring.fitness, ...workers].map((each) => each.close?.()));
    const times = readFileSync(log, 'utf8').split('\n');
    const busy = times.reduce((sum, line) => sum + +line, 0) / 1000;
    return `${((100 * busy) / (SLOTS * seconds)).toFixed(1)}%`;
  }

  try {
    for (const [name, [algorithm, problem]] of Object.entries(contestants)) {
      const shares = [`${await busyShare(algorithm, problem, ways.promises, false)} in batches`];
      for (const [label, way] of Object.entries(ways))
        shares.push(`${await busyShare(algorithm, problem, way, true)} eager on ${label}`);
      console.log(`${name}: slots busy ${shares.join(', ')}`);
    }
  } finally {
    await redis.remove();
    project.remove();
  }
}
