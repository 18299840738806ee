import { basename } from 'node:path';
import { progressLine } from 'allele/node';
import { plotTour } from 'allele/plot';
import {
  formatTsplibTour,
  parseTsplibTour,
  solveTspAsync,
  type TspPath,
  type TspResult,
} from 'allele/tsp';
import { checkOutputs, explained, readInput, writeOutput } from '../runner/files';
import { asksForHelp, describeOptions, parseCommandLine, type Values } from '../runner/options';
import { flagOption, integerOption, numberOption, seedOption, textOption } from '../runner/options';
import { print, type Command } from '../runner/terminal';
import { quote } from '../shared/input-error';
import { builtInProblem, readProblem } from './problem';
import type { Note, Problem } from './reading';

const options = {
  seed: seedOption,
  seconds: numberOption('Stop after this many seconds, reading included', { min: 0 }),
  populationSize: integerOption('Tours in the population (default: by size and time)', { min: 1 }),
  open: flagOption('Find a path that does not return to its start'),
  from: textOption('Begin an open path here: a name, or else a number from 1', 'CITY'),
  to: textOption('End an open path here', 'CITY'),
  start: textOption('Start from the tour in this TSPLIB tour file', 'FILE'),
  encoding: textOption("The file's encoding, such as windows-1250", 'NAME'),
  tour: textOption('Write the tour as a TSPLIB tour file', 'FILE'),
  plot: textOption('Write an SVG picture of the tour', 'FILE'),
  json: flagOption('Print one JSON object, with value and solution'),
};

const help = [
  'Usage: npm start -- [file] [options]',
  '',
  'Solves a file of points or distances (TSPLIB, CSV, JSON, GeoJSON or GPX), or 1,000 built-in cities.',
  'Ctrl-C ends the run and prints the best tour so far.',
  '',
  ...describeOptions(options),
];

/** The exit status by which shells report an interrupt. */
const INTERRUPTED = 130;

function load(file: string | undefined, encoding: string | undefined, note: Note): Problem {
  if (file === undefined) return builtInProblem();
  const bytes = readInput(file);
  return explained(file, () => readProblem(bytes, basename(file), { encoding, note }));
}

/** A file that names its cities is asked by those names, and any other by numbers from 1. */
function cityCalled(
  { instance, names }: Problem,
  flag: string,
  text: string | undefined,
): number | undefined {
  if (text === undefined) return undefined;
  const labels = names ?? Array.from({ length: instance.dimension }, (_, city) => `${city + 1}`);
  const city = labels.indexOf(text.normalize('NFC'));
  if (city >= 0 && labels.lastIndexOf(labels[city]) === city) return city;
  const rule = names
    ? `the name of one city, such as ${quote(names[0])}`
    : `a city from 1 to ${labels.length}`;
  throw new Error(`${flag} must be ${rule}, got ${quote(text)}`);
}

function pathOf(problem: Problem, { open, from, to }: Values<typeof options>): TspPath | undefined {
  if (!open && from === undefined && to === undefined) return undefined;
  return { from: cityCalled(problem, '--from', from), to: cityCalled(problem, '--to', to) };
}

function readStart(file: string | undefined): number[] | undefined {
  if (file === undefined) return undefined;
  const bytes = readInput(file);
  return explained(file, () => parseTsplibTour(bytes));
}

function describe({ names, instance }: Problem, result: TspResult, withTour: boolean): string[] {
  const { tour, length, generations, seconds, seed, stopReason } = result;
  const shown = Number.isInteger(length) ? length : Number(length.toPrecision(10));
  const ending = { aborted: 'Interrupted', seconds: 'Out of time' }[stopReason as string];
  const stops = names
    ? tour.map((city) => names[city]).join(' → ')
    : tour.map((c) => c + 1).join(' ');
  return [
    ...(withTour ? [`Tour: ${stops}`] : []),
    `Length: ${shown}${instance.greatCircle ? ' km' : ''}`,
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
  const problem = load(file, values.encoding, (remark) => print(stderr, remark));
  const [path, start] = [pathOf(problem, values), readStart(values.start)];
  const { instance, names } = problem;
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
    path,
    start,
    populationSize: values.populationSize,
    seconds,
    signal: interrupt.signal,
    onGeneration: line,
  }).finally(line.end);

  const { tour, length, seed, generations, stopReason } = result;
  const isInterrupted = stopReason === 'aborted';
  if (!isInterrupted) process.off('SIGINT', abort);
  if (values.json) {
    const route = names && tour.map((city) => names[city]);
    const answer = { value: length, solution: tour, names: route };
    print(stdout, JSON.stringify({ name, seed, generations, stopReason, ...answer }));
  } else {
    const withTour = !values.tour && (isInterrupted || !!names || dimension <= 100);
    print(stdout, describe(problem, result, withTour));
  }
  if (values.tour) writeOutput(values.tour, formatTsplibTour(tour, { name }));
  if (values.plot)
    writeOutput(values.plot, plotTour(instance, tour, { title: name, open: !!path }));
  return isInterrupted ? INTERRUPTED : 0;
};
