// What each part of the solver's search is for.
import { describe, expect, it } from 'vitest';
import { createRandom, edgeEntropy } from 'allele';
import { entropyScore, greedyScore, localDistanceScore, singleESets } from 'allele/tsp';
import { solveTsp, tourLength, tspInstance, twoOptMutation } from 'allele/tsp';
import { runToEnd } from '../../src/core/pause';
import { Meter } from '../../src/engine/meter';
import { Circuit } from '../../src/tsp/network/circuit';
import { mapCities, userGraph } from '../../src/tsp/network/city-map';
import { alphaLists } from '../../src/tsp/search/alpha-lists';
import { LinKernighan } from '../../src/tsp/search/lin-kernighan';
import { constructedTour } from '../../src/tsp/search/tour-improver';
import { Mating } from '../../src/tsp/solver/mating';
import { lengthOf } from '../../src/tsp/tour-length';
import { inOrder, randomPoints } from '../support/tours';

const points = randomPoints(300);
const instance = tspInstance(points);

describe('a survivor', () => {
  it('is the child with the highest score', () => {
    const random = createRandom(1);
    const improve = twoOptMutation(points);
    const [a, b] = [0, 1].map(() => {
      const genome = new Int32Array(improve(random.shuffle(inOrder(300))));
      return { genome, fitness: tourLength(points, genome) };
    });
    const mating = runToEnd(Mating.of(userGraph('test', instance), [a, b], false, new Meter()));
    const changes: number[] = [];
    const score = ({ length }) => (changes.push(length), -length);
    const stage = { eSets: singleESets(), score, stagnation: 1 };
    const { fitness } = runToEnd(mating.survivor(a, b, stage, 30, random));
    expect(new Set(changes).size).toBeGreaterThan(2);
    expect(fitness - a.fitness).toBeCloseTo(Math.min(...changes), 9);
  });

  it.each([
    ['entropy', entropyScore()],
    ['distance', localDistanceScore()],
  ])('scores higher for more gain, and for less loss of %s', (key, score) => {
    const rate = (length: number, loss: number) =>
      score({ length, entropy: 0, distance: 0, [key]: -loss });
    expect(rate(-2, 1)).toBeGreaterThan(rate(-1, 1));
    expect(rate(-1, 1)).toBeGreaterThan(rate(-1, 2));
    expect(rate(-1, -1)).toBeGreaterThan(rate(-100, 1));
  });

  it('keeps more variety by entropy than by length alone', () => {
    const varietyBy = (score) => {
      const stages = [{ eSets: singleESets(), score, stagnation: 99 }];
      const options = { seed: 1, populationSize: 20, generations: 12, stages };
      const { state } = solveTsp(points, { ...options, start: 'random' }).checkpoint!;
      return edgeEntropy(state.population);
    };
    expect(varietyBy(entropyScore())).toBeGreaterThan(1.02 * varietyBy(greedyScore()));
  });
});

describe('the search of one tour', () => {
  const map = runToEnd(mapCities(runToEnd(Circuit.of('test', instance))));
  const greedy = runToEnd(constructedTour(map));
  const lists = runToEnd(alphaLists(map.graph, greedy));

  it('keeps no kick that lengthens the tour, and gains by some', () => {
    const search = new LinKernighan(lists);
    const random = createRandom(1);
    search.load(greedy);
    runToEnd(search.descend(greedy, 5, () => false));
    const length = () => lengthOf(search.order(), map.graph.distance);
    const lengths = [
      length(),
      ...inOrder(300).map((city) => (search.kick(city, random), length())),
    ];
    lengths.slice(1).forEach((after, i) => expect(after).toBeLessThan(lengths[i] + 1e-9));
    expect(lengths.at(-1)).toBeLessThan(lengths[0] - 1e-6);
  });

  it('prices the cities so that their shortest edges come nearer to a tour', () => {
    // Under any prices, half of each city's two shortest edges sum to a lower bound on a tour.
    const shortfall = ({ starts, lengths, distance }) =>
      lengthOf(greedy, distance) -
      inOrder(300).reduce((sum, c) => sum + (lengths[starts[c]] + lengths[starts[c] + 1]) / 2, 0);
    expect(shortfall(lists)).toBeLessThan(0.9 * shortfall(map.graph));
  });
});
