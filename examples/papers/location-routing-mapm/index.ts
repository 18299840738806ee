import { defineExample, integerOption, numberOption } from '../../runner';
import { checkRoutes } from './check';
import { solveByRace } from './default/solve';
import {
  generateInstance,
  MAX_CUSTOMERS,
  MAX_DEPOTS,
  readInstance,
  type RoutingAnswer,
} from './instance';
import { Network } from './network';
import { solveByPaper } from './paper/solve';
import { describeRoutes, plotRoutes } from './present';

export default defineExample({
  title: 'Choose depots and route vehicles from them',
  options: {
    customers: integerOption('Customers of the built-in instance', {
      min: 1,
      max: MAX_CUSTOMERS,
      default: 50,
    }),
    depots: integerOption('Sites of the built-in instance', {
      min: 1,
      max: MAX_DEPOTS,
      default: 5,
    }),
    effort: numberOption('Multiplies the length of the search', {
      min: 0.001,
      max: 1000,
      default: 1,
    }),
  },
  read: readInstance,
  generate: ({ options, random }) => generateInstance(options.customers, options.depots, random),
  solve(instance, context): RoutingAnswer {
    const network = new Network(instance);
    const plan = (context.paper ? solveByPaper : solveByRace)(network, context);
    const routes = plan.map(({ depot, stops }) => ({ depot, customers: stops }));
    return { value: network.score(plan).value, solution: routes.sort((a, b) => a.depot - b.depot) };
  },
  check: checkRoutes,
  describe: describeRoutes,
  plot: plotRoutes,
});
