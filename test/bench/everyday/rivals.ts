import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import * as a from 'allele';

/** Annealing on one mutation, cooled twelvefold over the budget. It gives the best feasible value, or Infinity. */
function anneal(
  { representation, fitness, evaluations },
  { mutation, penalty, temperature },
  seed,
) {
  const context = { random: a.createRandom(seed), bounds: representation.bounds };
  let best = Infinity;
  function cost(genome) {
    const result = fitness(genome);
    const { value = result, violation = 0 } = result;
    if (violation <= 0) best = Math.min(best, value);
    return value + penalty * Math.max(0, violation);
  }
  let here = representation.create(context);
  let present = cost(here);
  for (let made = 1; made < evaluations; made++) {
    const next = mutation(here, context);
    const found = cost(next);
    const slack = -temperature * 12 ** (-made / evaluations) * Math.log(1 - context.random.float());
    if (found - present <= slack) [here, present] = [next, found];
  }
  return best;
}

/** The mean change of value under a mutation, at random genomes. */
function usualChange({ representation, fitness }, mutation) {
  const context = { random: a.createRandom(0), bounds: representation.bounds };
  const valueOf = (genome) => fitness(genome).value ?? fitness(genome);
  const changes = Array.from({ length: 200 }, () => {
    const genome = representation.create(context);
    return Math.abs(valueOf(mutation(genome, context)) - valueOf(genome));
  }).filter(Boolean);
  return changes.reduce((sum, change) => sum + change) / changes.length;
}

/** The values of every seed under each setting: each of the problem's moves and penalties at four temperatures. */
export function annealingSettings(problem, seeds) {
  return problem.moves.flatMap((mutation) =>
    (problem.penalties ?? [0]).flatMap((penalty) =>
      [0.03, 0.1, 0.3, 1].map((factor) => {
        const temperature = factor * usualChange(problem, mutation);
        return seeds.map((seed) => anneal(problem, { mutation, penalty, temperature }, seed));
      }),
    ),
  );
}

/** The losses of Optuna's trials, in order. Its TPE does not look at the budget, so a prefix is a shorter run. */
export async function optunaLosses(python, { name, fitness }, seed, trials) {
  const args = [
    'test/bench/everyday/with-optuna.py',
    'test/bench/everyday/tuning.json',
    name,
    seed,
    trials,
  ];
  const child = spawn(python, args.map(String), { stdio: ['pipe', 'pipe', 'inherit'] });
  await once(child, 'spawn');
  const losses: number[] = [];
  for await (const line of createInterface({ input: child.stdout })) {
    losses.push(fitness(JSON.parse(line)));
    child.stdin.write(`${losses.at(-1)}\n`);
  }
  if (losses.length < trials)
    throw new Error(`everyday: --python must have Optuna (python3-optuna), got ${python}`);
  return losses;
}
