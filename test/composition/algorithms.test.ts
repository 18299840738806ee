import * as a from 'allele';
import { describe, expect, it } from 'vitest';
import { ones } from '../support/population';
import { outcome } from '../support/project';
import { goals, populations, searches, spaces, wrappers } from './spaces';

const representation = a.bits(200);
const optimum = Array(200).fill(1);
const scoring = {
  plain: { goal: a.maximizing, fitness: ones },
  constrained: {
    goal: a.feasibleFirst(a.maximizing),
    fitness: (g) => ({ value: ones(g), violation: 0 }),
  },
  pareto: {
    goal: a.pareto(['maximize', 'maximize']),
    fitness: (g) => [ones(g), ones(g.slice(100))],
  },
};

/** An algorithm as release 1.0.0 knew them, as a class. */
class Climber {
  name = 'climber';
  constructor(
    private options,
    public goal = options.goal,
  ) {}
  *start(context) {
    return { population: yield* a.evaluate([representation.create(context)]) };
  }
  *step({ population: [parent] }, context) {
    const [child] = yield* a.evaluate([representation.mutation(parent.genome, context)]);
    return {
      population: [context.goal.compare(child.fitness, parent.fitness) < 0 ? child : parent],
    };
  }
}

const never = (inner) => a.withRestarts(inner, { when: () => false });
const layers = {
  plain: [wrappers.bare, never, (inner) => never(never(inner)), wrappers.islands],
  constrained: [wrappers.penalty, wrappers.level, (inner) => wrappers.level(never(inner))],
  pareto: [wrappers.bare, wrappers.archive, (inner) => never(wrappers.archive(inner))],
};
const forFronts = [
  'nsga2',
  'nsga3',
  'spea2',
  'smsEmoa',
  'moead',
  'gde3',
  'smpso',
  'ibea',
  'rvea',
  'ageMoea2',
  'frontHillClimbing',
  'paretoLocalSearch',
];
const islands = {
  ...populations,
  ...searches,
  climber: (options) => new Climber(options),
  operatorSwarm: (o) =>
    a.operatorSwarm({
      ...o,
      populationSize: 2,
      search: a.descent({ neighbourhood: a.bitFlipNeighbourhood(), iterations: 1 }),
      relinking: a.pathRelinking({ path: () => () => ({ size: 0, neighbour: () => undefined }) }),
    }),
};
// These sample each generation afresh, and are tried below.
const samplers = ['randomSearch', 'cmaEs'];
const innermost = (state) =>
  state.inner ? innermost(state.inner) : state.islands ? innermost(state.islands[0].state) : state;

function pair(second, { goal, fitness }, generations = 3) {
  const first = a.geneticAlgorithm({ representation, goal, populationSize: 4, initial: [optimum] });
  const model = a.islandModel({ islands: [first, second], interval: 2 });
  return a.run(model, { fitness, seed: 1, stop: { generations } }).state!.islands[1].state;
}

describe('a migrant', () => {
  it.each(Object.keys(islands).filter((name) => !samplers.includes(name)))(
    'arrives in %s under every wrapper, and is there a generation later',
    (name) => {
      for (const kind of forFronts.includes(name) ? ['pareto'] : ['plain', 'constrained']) {
        for (const [i, wrap] of layers[kind].entries()) {
          const { goal } = scoring[kind];
          const state = innermost(
            pair(wrap(islands[name]({ representation, goal })), scoring[kind]),
          );
          const held = state.best ? [state.best] : state.population;
          // A search that has finished starts again under withRestarts, and a migrant revives it first.
          expect(Math.max(...held.map(({ genome }) => ones(genome))), `${kind} ${i}`).toBe(200);
        }
      }
    },
  );

  it('draws CMA-ES and ants after it', () => {
    const { goal } = scoring.plain;
    const ants = a.maxMinAntSystem({
      goal,
      trailCount: 200,
      populationSize: 1,
      persistence: 0.5,
      trails: (genome) => genome.flatMap((bit, i) => (bit ? [i] : [])),
      begin: () => ({ size: 0, cost: () => 0, add: () => 0, genome: () => Array(200).fill(0) }),
    });
    const colony = pair(ants, scoring.plain, 2);
    expect([colony.best.fitness, Math.min(...colony.pheromone)]).toEqual([200, 1.375]);
    const { population } = pair(a.cmaEs({ representation, goal }), scoring.plain);
    expect(Math.min(...population.map(({ fitness }) => fitness))).toBeGreaterThan(160);
  });

  it("goes by an algorithm's own rule, through wrappers", () => {
    const own = {
      ...a.geneticAlgorithm({ representation, goal: scoring.constrained.goal }),
      takeIn: (state, members) => ({ ...state, guests: members }),
    };
    const { inner } = pair(never(wrappers.penalty(own)), scoring.constrained, 2);
    expect(inner.guests.map(({ genome }) => genome)).toEqual([optimum]);
  });
});

describe('a restart', () => {
  const restart = (inner, options = {}) => {
    const algorithm = a.withRestarts(inner, { when: ({ age }) => age === 5, ...options });
    const fitness = scoring.constrained.fitness;
    return [5, 6].map((generations) =>
      a.run(algorithm, { fitness, seed: 1, stop: { generations } }),
    );
  };
  const { goal } = scoring.constrained;
  const genetic = a.geneticAlgorithm({ representation, goal });

  it.each([genetic, never(genetic), wrappers.level(genetic), new Climber({ goal })])(
    'keeps the best member of $name',
    (inner) => {
      const [before, after] = restart(inner);
      expect(after.state!.restarts).toBe(1);
      expect(innermost(after.state).population).toContainEqual(before.best);
    },
  );

  it("goes by an algorithm's own rule, through wrappers", () => {
    const own = { ...genetic, carryOver: (fresh, members) => ({ ...fresh, kept: members.length }) };
    expect(restart(never(own), { keep: 3 })[1].state!.inner.inner.kept).toBe(3);
    const keepsNone = wrappers.level({ ...genetic, carryOver: () => undefined });
    expect(() => restart(keepsNone, { keep: 1 })).toThrow('withRestarts: keep must be 0');
  });
});

it.each(['penalty', 'level', 'restarts'])(
  'the wrapper %s changes the search of islands',
  (name) => {
    const { goal, fitness } = goals.constrained;
    const model = wrappers.islands(
      a.geneticAlgorithm({ representation: spaces.reals, goal, populationSize: 20 }),
    );
    const solve = (algorithm) =>
      outcome(a.run(algorithm, { fitness, seed: 1, stop: { generations: 6 } }));
    const wrap =
      name === 'level'
        ? (inner) => a.withEpsilonLevel(inner, { generations: 9, level: 1 })
        : wrappers[name];
    expect(solve(wrap(model)).population).not.toEqual(solve(model).population);
  },
);

it('differential evolution takes a trial that ties, so that it crosses a plateau', () => {
  const [first, second] = a.iterate(a.differentialEvolution({ representation: spaces.reals }), {
    minimize: () => 0,
    seed: 1,
  });
  second.population.forEach(({ genome }, i) =>
    expect(genome).not.toEqual(first.population[i].genome),
  );
});
