import { basename } from 'node:path';
import { progressLine } from 'allele/node';
import { plotTour } from 'allele/plot';
import { formatTsplibTour, solveTspAsync, type TspResult } from 'allele/tsp';
import { checkOutputs, explained, readInput, writeOutput } from '../runner/files';
import { asksForHelp, describeOptions, parseCommandLine } from '../runner/options';
import { flagOption, integerOption, numberOption, seedOption, textOption } from '../runner/options';
import { print, type Command } from '../runner/terminal';
import { builtInProblem, readProblem, type Problem } from './problem';

const options = {
  seed: seedOption,
  seconds: numberOption('Stop after this many seconds, reading included', { min: 0 }),
  populationSize: integerOption('Tours in the population (default: by size and time)', { min: 1 }),
  tour: textOption('Write the tour as a TSPLIB tour file', 'FILE'),
  plot: textOption('Write an SVG picture of the tour', 'FILE'),
  json: flagOption('Print one JSON object, with value and solution'),
};

const help = [
  'Usage: npm start -- [file] [options]',
  '',
  'Solves a TSPLIB file, a CSV file of points, or a built-in instance of 1,000 cities.',
  'Ctrl-C ends the run and prints the best tour so far.',
  '',
  ...describeOptions(options),
];

/** The exit status by which shells report an interrupt. */
const INTERRUPTED = 130;

function load(file: string | undefined): Problem {
  if (file === undefined) return builtInProblem();
  const bytes = readInput(file);
  return explained(file, () => readProblem(bytes, basename(file)));
}

function describe(
  { names, unit, measure }: Problem,
  result: TspResult,
  withTour: boolean,
): string[] {
  const { tour, generations, seconds, seed, stopReason } = result;
  const length = measure(tour);
  const shown = Number.isInteger(length) ? length : Number(length.toPrecision(10));
  const ending = { aborted: 'Interrupted', seconds: 'Out of time' }[stopReason as string];
  const stops = names
    ? tour.map((city) => names[city]).join(' → ')
    : tour.map((c) => c + 1).join(' ');
  return [
    ...(withTour ? [`Tour: ${stops}`] : []),
    `Length: ${shown}${unit ? ` ${unit}` : ''}`,
    `${ending ?? 'Finished'} after ${generations} generations and ${seconds.toFixed(1)} s, with seed ${seed}.`,
  ];
}

/** The command line of `npm start`. */
export const solveCommand: Command = async (args, { stdout, stderr }) => {
  if (asksForHelp(args)) {
    print(stdout, help);
    return 0;
  }
  const began = performance.now();
  const { values, file } = parseCommandLine(args, options);
  checkOutputs([values.tour, values.plot], file);
  const problem = load(file);
  const { instance, names, measure } = problem;
  const { name, dimension, ignored = [] } = instance;
  if (values.plot && !instance.points && !instance.display) {
    throw new Error(`--plot needs coordinates, and ${file} has only distances`);
  }
  if (ignored.length) print(stderr, `Solving as a plain TSP, without ${ignored.join(', ')}.`);

  const interrupt = new AbortController();
  const abort = (): void => interrupt.abort(new Error('interrupted before the first tour'));
  // After an interrupt the listener stays: npm passes the signal on, so it can arrive twice.
  process.on('SIGINT', abort);
  print(stderr, `${name}: ${dimension} ${dimension === 1 ? 'city' : 'cities'}`);
  const spent = (performance.now() - began) / 1000;
  const seconds = values.seconds && Math.max(0, values.seconds - spent);
  const line = progressLine({ stream: stderr, stop: { seconds }, logEvery: 1 });
  const result = await solveTspAsync(instance, {
    seed: values.seed,
    populationSize: values.populationSize,
    seconds,
    signal: interrupt.signal,
    onGeneration: line,
  }).finally(line.end);

  const { tour, seed, generations, stopReason } = result;
  const isInterrupted = stopReason === 'aborted';
  if (!isInterrupted) process.off('SIGINT', abort);
  if (values.json) {
    const route = names && tour.map((city) => names[city]);
    const answer = { value: measure(tour), solution: tour, names: route };
    print(stdout, JSON.stringify({ name, seed, generations, stopReason, ...answer }));
  } else {
    const withTour = !values.tour && (isInterrupted || !!names || dimension <= 100);
    print(stdout, describe(problem, result, withTour));
  }
  if (values.tour) writeOutput(values.tour, formatTsplibTour(tour, { name }));
  if (values.plot) writeOutput(values.plot, plotTour(instance, tour, { title: name }));
  return isInterrupted ? INTERRUPTED : 0;
};
