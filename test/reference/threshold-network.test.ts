import { expect, it } from 'vitest';
import { linksOf, readNetwork } from '../../examples/papers/threshold-network/network';
import { relax } from '../../examples/papers/threshold-network/relaxation';
import { Router, routingProgram } from '../../examples/papers/threshold-network/routing';
import { loadHighs, withModel } from '../../examples/shared/highs';
import { readData } from './data';

const solver = await loadHighs();
const network = readNetwork(readData('threshold-network', 'cab25.txt'), 10);

it.each([
  [90_000, '', 618_467_167.87, 614_256_163.7],
  [90_000, '3-6 4-6', 614_517_986.29, 614_256_163.7],
  [50_000, '3-9 4-6 4-7 4-8 4-9 7-10', 608_410_171.49, 608_147_423.36],
])('prices ten CAB cities at threshold %d with links "%s"', (threshold, links, cost, bound) => {
  const tariff = { threshold, alpha: 0.95 };
  const bits = linksOf(10).map(([i, j]) => +links.split(' ').includes(`${i + 1}-${j + 1}`));
  withModel(solver, routingProgram(network, tariff), (model) => {
    expect(new Router(model, network, tariff).cost(bits)).toBeCloseTo(cost, 1);
  });
  expect(relax(solver, network, tariff, 'pair').bound).toBeCloseTo(bound, 1);
});
