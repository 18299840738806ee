import { readFileSync } from 'node:fs';
import { run } from 'allele';
import {
  choiceOption,
  defineExample,
  integerOption,
  numberOption,
  type Values,
} from '../../runner';
import { defaultAlgorithm, paperAlgorithm } from './assembly';
import { readChain, VEHICLES, type StockingAnswer, type Vehicle } from './chain';
import { checkPolicy } from './check';
import { describeWeek, plotWeek } from './present';
import { Week } from './week';

const options = {
  vehicle: choiceOption('The vehicle', ['van', 'small', 'medium'], { default: 'small' }),
  capacity: numberOption("Replaces the vehicle's capacity", { min: 0 }),
  costPerKm: numberOption("Replaces the vehicle's cost for each km", { min: 0, max: 1e12 }),
  generations: integerOption('By default 1500, and 5000 with --paper', { min: 0 }),
};

const vehicleOf = ({ vehicle, capacity, costPerKm }: Values<typeof options>): Vehicle => ({
  capacity: capacity ?? VEHICLES[vehicle].capacity,
  costPerKm: costPerKm ?? VEHICLES[vehicle].costPerKm,
});

export default defineExample({
  title: 'Choose delivery days for shops, weighing inventory against transport',
  options,
  read: readChain,
  generate: () => readChain(readFileSync(new URL('shops.csv', import.meta.url))),
  solve(chain, { options, paper, seed, secondsLeft, onGeneration }): StockingAnswer {
    const week = new Week(chain, vehicleOf(options));
    const { best } = run((paper ? paperAlgorithm : defaultAlgorithm)(week), {
      minimize: (policy) => week.cost(policy),
      stop: { generations: options.generations ?? (paper ? 5000 : 1500), seconds: secondsLeft() },
      seed,
      onGeneration,
    });
    return week.answer(best.genome);
  },
  check: (chain, answer, given) => checkPolicy(chain, answer, vehicleOf(given)),
  describe: describeWeek,
  plot: plotWeek,
});
