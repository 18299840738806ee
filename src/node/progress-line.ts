import { checkFunction, checkNumber, checkOptions } from '../core/check';

/**
 * What a progress line reads from a generation. Every driver's `Progress` is one.
 *
 * @category Node
 */
export interface ProgressReport {
  /** The generation just completed. */
  readonly generation: number;
  /** Evaluations so far. */
  readonly evaluations: number;
  /** How many of them failed. Shown unless it is 0. */
  readonly failures?: number;
  /** Wall-clock time so far. */
  readonly seconds: number;
  /** The best individual so far. */
  readonly best?: {
    /** Shown if it is a number, or a `{ value, violation }`. */
    readonly fitness: unknown;
  };
  /** The population in summary. */
  readonly statistics?: {
    /** With constraints, by how much the best member breaks them. */
    readonly violation?: number;
    /** Shown if there is no best fitness that is a number, unless it is NaN. */
    readonly best: number;
    /** The mean fitness. */
    readonly mean: number;
  };
}

/**
 * Where a progress line is written, such as `process.stderr`.
 *
 * @category Node
 */
export interface ProgressStream {
  /** Writes the text as it is. */
  write(text: string): unknown;
  /** Whether this is a terminal, which can redraw a line. */
  readonly isTTY?: boolean;
  /** The terminal's width. */
  readonly columns?: number;
}

/**
 * Options of {@link progressLine}.
 *
 * @category Node
 */
export interface ProgressLineOptions {
  /** The run's stop rules. The time left is until the first of these limits. Default: not shown. */
  readonly stop?: {
    /** The limit on generations. */
    readonly generations?: number;
    /** The limit on evaluations. */
    readonly evaluations?: number;
    /** The limit on time. */
    readonly seconds?: number;
  };
  /** Default: `process.stderr`. */
  readonly stream?: ProgressStream;
  /** Seconds between plain lines when the stream is not a terminal. Default: none are written. */
  readonly logEvery?: number;
}

/**
 * An `onGeneration` callback that shows progress.
 *
 * @category Node
 */
export interface ProgressLine {
  (progress: ProgressReport): void;
  /** Shows the last generation and ends the line. Call it before printing anything else. */
  readonly end: () => void;
}

const REDRAW_SECONDS = 0.1;
const ERASE_TO_END = '\x1b[K';

/**
 * Shows a run on one terminal line: the generation, the best fitness, any failures, evaluations a
 * second and the time left. It redraws ten times a second at most, and stays quiet when piped.
 *
 * @example
 * ```ts
 * import { bits, evolve } from 'allele';
 * import { progressLine } from 'allele/node';
 *
 * const stop = { generations: 50 };
 * const line = progressLine({ stop });
 * evolve({
 *   representation: bits(40),
 *   maximize: (genome) => genome.reduce((sum, bit) => sum + bit),
 *   stop,
 *   onGeneration: line,
 * });
 * line.end();
 * ```
 * @category Node
 */
export function progressLine(options: ProgressLineOptions = {}): ProgressLine {
  checkOptions('progressLine', options, ['stop', 'stream', 'logEvery']);
  const { stop = {}, stream = process.stderr, logEvery } = options;
  checkFunction('progressLine', 'stream.write', stream?.write);
  if (logEvery !== undefined) checkNumber('progressLine', 'logEvery', logEvery, 0);
  const redraws = !!stream.isTTY && process.env.TERM !== 'dumb';
  const interval = redraws ? REDRAW_SECONDS : logEvery;
  let latest: ProgressReport | undefined;
  let shownAt = -Infinity;

  function show(text: string): void {
    // A line that wraps cannot be redrawn.
    const width = (stream.columns || 80) - 1;
    stream.write(redraws ? `\r${text.slice(0, width)}${ERASE_TO_END}` : `${text}\n`);
  }

  function update(progress: ProgressReport): void {
    latest = progress;
    // An earlier time means that a new run has begun.
    if (interval === undefined || Math.abs(progress.seconds - shownAt) < interval) return;
    shownAt = progress.seconds;
    show(describe(progress, secondsLeft(progress, stop)));
  }

  function end(): void {
    if (latest && redraws) {
      show(describe(latest, Infinity));
      stream.write('\n');
    }
    latest = undefined;
    shownAt = -Infinity;
  }

  return Object.assign(update, { end });
}

function secondsLeft(
  { generation, evaluations, seconds }: ProgressReport,
  stop: NonNullable<ProgressLineOptions['stop']>,
): number {
  const share = Math.max(
    generation / (stop.generations ?? Infinity),
    evaluations / (stop.evaluations ?? Infinity),
    seconds / (stop.seconds ?? Infinity),
  );
  return share > 0 ? Math.max(0, seconds / share - seconds) : Infinity;
}

function describe(progress: ProgressReport, left: number): string {
  const { generation, evaluations, failures, seconds, best, statistics } = progress;
  const { value: own = best?.fitness, violation } = Object(best?.fitness);
  const value = typeof own === 'number' ? own : (statistics?.best ?? NaN);
  const parts = [`generation ${generation}`];
  if (!Number.isNaN(value)) {
    parts.push(`best ${Number.isInteger(value) ? value : Number(value.toPrecision(8))}`);
  }
  if (violation > 0) parts.push(`violation ${Number(violation.toPrecision(4))}`);
  if (failures) parts.push(`${failures} failed`);
  if (seconds > 0) parts.push(`${compact(evaluations / seconds)} evaluations/s`);
  if (left < Infinity) parts.push(`${duration(left)} left`);
  return parts.join('  ');
}

function compact(value: number): string {
  const rounded = Number(value.toPrecision(3));
  if (rounded >= 1e6) return `${rounded / 1e6}M`;
  return rounded >= 1e3 ? `${rounded / 1e3}k` : `${rounded}`;
}

function duration(seconds: number): string {
  const whole = Math.ceil(seconds);
  const minutes = Math.floor(whole / 60);
  if (minutes >= 60) return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
  return minutes ? `${minutes} min ${whole % 60} s` : `${whole} s`;
}
