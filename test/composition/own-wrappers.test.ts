// A wrapper `{ ...inner, start, step }` inherits the members that releases add, which must not trip on its state.
import * as a from 'allele';
import { describe, expect, it } from 'vitest';
import { runs } from '../engine/programs/runs.js';

const around = (inner, steps) => ({ population: inner.population, inner, steps });
const wrappers = {
  'a state of its own': (inner) => ({
    ...inner,
    *start(context) {
      return around(yield* inner.start(context), 0);
    },
    *step(state, context) {
      return around(yield* inner.step(state.inner, context), state.steps + 1);
    },
    finished: undefined,
  }),
  'one more field': (inner) => ({
    ...inner,
    *start(context) {
      return { ...(yield* inner.start(context)), steps: 0 };
    },
    *step(state, context) {
      return { ...(yield* inner.step(state, context)), steps: state.steps + 1 };
    },
    finished: undefined,
  }),
};

// Stepping these after they have finished is an error, whoever wraps them.
const lasting = runs.filter(({ name }) => name !== 'paretoLocalSearch');

describe.each(Object.entries(wrappers))('a wrapper with %s', (_, wrap) => {
  it.each(lasting)(
    'round $name is an island, restarts and resumes',
    ({ make, objective, score }) => {
      const algorithm = a.islandModel({ islands: [wrap(make()), wrap(make())], interval: 1 });
      const options = { [objective]: score, seed: 1 };
      const { checkpoint: resume } = a.run(algorithm, { ...options, stop: { generations: 2 } });
      const changed = { [objective]: (genome) => score(genome.toReversed().map((x) => 1 - x)) };
      const { state } = a.run(algorithm, { ...changed, resume, stop: { generations: 3 } });
      expect(state.islands.map((island) => island.state.steps)).toEqual([3, 3]);

      const restarting = a.withRestarts(wrap(make()), { when: () => true });
      expect(a.run(restarting, { ...options, stop: { generations: 3 } }).state.inner.steps).toBe(1);
    },
  );
});

it("leaves the inner algorithm's own rule for migrants to a wrapper that keeps its state", () => {
  const inner = a.withRestarts(a.geneticAlgorithm({ representation: a.bits(4) }), {
    stagnation: 9,
  });
  const wrapper = wrappers['one more field'](inner);
  const { state } = a.run(wrapper, { minimize: () => 5, stop: { generations: 0 } });
  const context = { goal: a.minimizing, random: a.createRandom(1) };
  expect(wrapper.takeIn(state, [{ genome: [0, 0, 0, 0], fitness: 1 }], context).record).toBe(1);
});

it('is refused under eager, where the stream that it inherits would pass over its step', async () => {
  const wrapper = wrappers['a state of its own'](
    a.cmaEs({ representation: a.reals({ length: 2, min: 0, max: 1 }) }),
  );
  await expect(a.runAsync(wrapper, { minimize: ([x]) => x, eager: true })).rejects.toThrow(
    'no stream of its own',
  );
});
