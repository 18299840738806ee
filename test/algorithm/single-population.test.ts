import {
  adaptiveThreshold,
  ageLimit,
  biasedRandomKeyAlgorithm,
  bits,
  deterministicCrowding,
} from 'allele';
import {
  distanceAdmission,
  geneticAlgorithm,
  hammingDistance,
  managedMemeticAlgorithm,
} from 'allele';
import {
  memeticAlgorithm,
  parseCheckpoint,
  particleSwarm,
  reals,
  run,
  steadyStateAlgorithm,
} from 'allele';
import { stringifyCheckpoint, withRestarts, type Algorithm } from 'allele';
import { describe, expect, it } from 'vitest';
import { fitnessesOf, ones } from '../support/population';
import { outcome } from '../support/project';

const base = { representation: bits(24), populationSize: 12 };
const keys = { representation: reals({ length: 24, min: 0, max: 1 }), populationSize: 20 };
const score = (genome) => ones(genome.map(Math.round));
const improve = (genome, { random }) => genome.with(random.int(genome.length), 1);
const admission = () => ({
  distance: hammingDistance(),
  threshold: adaptiveThreshold({ max: 6, lowerAfter: 2 }),
});

const algorithms: Record<string, () => Algorithm<readonly number[]>> = {
  steadyState: () => steadyStateAlgorithm(base),
  'steadyState with improvement': () => steadyStateAlgorithm({ ...base, improve, batchSize: 5 }),
  memetic: () => memeticAlgorithm({ ...base, improve, improveRate: 0.5 }),
  'memetic on the best': () => memeticAlgorithm({ ...base, improve, improveBest: 0.25 }),
  managedMemetic: () =>
    managedMemeticAlgorithm({ ...base, ...admission(), improve, restartAfter: 40 }),
  biasedRandomKey: () => biasedRandomKeyAlgorithm(keys),
  withRestarts: () => withRestarts(geneticAlgorithm(base), { when: ({ age }) => age === 4 }),
  ageLimit: () => geneticAlgorithm({ ...base, replacement: ageLimit({ generations: 3 }) }),
  distanceAdmission: () =>
    geneticAlgorithm({ ...base, replacement: distanceAdmission(admission()) }),
  crowding: () =>
    geneticAlgorithm({
      ...base,
      replacement: deterministicCrowding({ distance: hammingDistance() }),
    }),
};

describe.each(Object.entries(algorithms))('%s', (_, make) => {
  it('resumes from text to the unbroken result', () => {
    const awkward = (genome) =>
      score(genome) % 7 === 3 ? NaN : score(genome) === 9 ? -Infinity : score(genome);
    const options = { maximize: awkward, seed: 4 };
    const whole = run(make(), { ...options, stop: { generations: 14 } });
    const text = stringifyCheckpoint(
      run(make(), { ...options, stop: { generations: 6 } }).checkpoint!,
    );
    const resumed = run(make(), {
      ...options,
      resume: parseCheckpoint(text),
      stop: { generations: 14 },
    });
    expect(outcome(resumed)).toEqual(outcome(whole));
    expect(resumed.state).toEqual(whole.state);
  });

  it('finds the optimum, with a constant size and true fitnesses', () => {
    const sizes = new Set<number>();
    const { best, population } = run(make(), {
      maximize: score,
      onGeneration: (progress) => void sizes.add(progress.population.length),
      stop: { target: 24, generations: 500 },
      seed: 1,
    });
    expect([best.fitness, sizes.size]).toEqual([24, 1]);
    expect(fitnessesOf(population)).toEqual(population.map(({ genome }) => score(genome)));
  });

  it('keeps to a budget', () => {
    let calls = 0;
    run(make(), { maximize: () => ++calls, stop: { evaluations: 55 }, seed: 1 });
    expect(calls).toBe(55);
  });
});

it('the steady state holds the best distinct genomes that it has seen', () => {
  const seen = new Set<number>();
  const value = (genome) => parseInt(genome.join(''), 2);
  const { population } = run(steadyStateAlgorithm(base), {
    maximize: (genome) => (seen.add(value(genome)), value(genome)),
    stop: { generations: 15 },
    seed: 1,
  });
  const descending = (values) => [...values].sort((a, b) => b - a);
  expect(descending(fitnessesOf(population))).toEqual(descending(seen).slice(0, 12));
});

it('the memetic algorithm improves the first population and every child', () => {
  const algorithm = memeticAlgorithm({ ...base, improve: (genome) => genome.with(0, 1) });
  const onGeneration = ({ population }) =>
    void expect(population.every(({ genome }) => genome[0])).toBe(true);
  run(algorithm, { maximize: ones, onGeneration, stop: { generations: 3 }, seed: 1 });
});

it('MA|PM keeps its threshold in range, and its best through restarts', () => {
  let last = -Infinity;
  const { state } = run(managedMemeticAlgorithm({ ...base, ...admission(), restartAfter: 15 }), {
    maximize: ones,
    onGeneration({ state: { threshold, population } }) {
      expect(threshold >= 1 && threshold <= 6).toBe(true);
      expect(Math.max(...fitnessesOf(population))).toBeGreaterThanOrEqual(last);
      last = Math.max(...fitnessesOf(population));
    },
    stop: { generations: 30 },
    seed: 1,
  });
  expect(state!.restarts).toBeGreaterThan(1);
});

it('the biased algorithm keeps its elite, draws mutants, and copies keys by its bias', () => {
  const initial = Array.from({ length: 100 }, (_, i) => Array(24).fill(i < 20 ? 1 : 0));
  const algorithm = biasedRandomKeyAlgorithm({ ...keys, populationSize: 100, initial });
  const { population, evaluations } = run(algorithm, {
    maximize: ones,
    stop: { generations: 1 },
    seed: 1,
  });
  const children = population.slice(20).filter(({ genome }) => genome.every(Number.isInteger));
  expect([evaluations, children.length]).toEqual([180, 65]);
  expect(fitnessesOf(population.slice(0, 20))).toEqual(Array(20).fill(24));
  expect(ones(fitnessesOf(children)) / (65 * 24)).toBeCloseTo(0.7, 1);
});

it('withRestarts restarts on stagnation, and carries over `keep` members', () => {
  const restart = (keep: number) => {
    const algorithm = withRestarts(geneticAlgorithm(base), { stagnation: 3, keep });
    const [before, after] = [3, 4].map((generations) =>
      run(algorithm, { maximize: () => 0, stop: { generations }, seed: 1 }),
    );
    const old = new Set(before.population.map(({ genome }) => genome.join()));
    const carried = after.population.filter(({ genome }) => old.has(genome.join()));
    return [before.state!.restarts, after.state!.restarts, carried.length];
  };
  expect([restart(0), restart(2)]).toEqual([
    [0, 1, 0],
    [0, 1, 2],
  ]);
});

it.each([
  [() => steadyStateAlgorithm({ ...base, batchSize: 0 }), 'steadyStateAlgorithm: batchSize'],
  [() => memeticAlgorithm(base as never), 'memeticAlgorithm: improve'],
  [() => memeticAlgorithm({ ...base, improve, improveRate: 2 }), 'memeticAlgorithm: improveRate'],
  [() => managedMemeticAlgorithm(base as never), 'managedMemeticAlgorithm: distance'],
  [() => biasedRandomKeyAlgorithm({ ...keys, eliteShare: 0.9 }), 'eliteShare + mutantShare'],
  [() => withRestarts(geneticAlgorithm(base)), 'withRestarts: options'],
  [
    () => run(withRestarts(particleSwarm(keys), { stagnation: 2, keep: 1 }), { maximize: ones }),
    'withRestarts: keep',
  ],
])('refuses bad use %#', (use, message) => expect(use).toThrow(message));
