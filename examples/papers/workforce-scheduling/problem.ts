/** A stretch of time within one day, in hours from the first midnight, with its cost per hour. */
export interface Span {
  readonly from: number;
  readonly to: number;
  readonly rate: number;
}

export type Place = readonly [x: number, y: number];

export interface Worker {
  readonly name: string;
  readonly home: Place;
  readonly speed: number;
  /** For each skill, the work done in an hour; 0 if the worker lacks it. */
  readonly competence: readonly number[];
  /** In order and disjoint. The gaps within a day are breaks. */
  readonly shifts: readonly Span[];
}

export interface Task {
  readonly name: string;
  readonly priority: number;
  readonly origin: Place;
  readonly destination: Place;
  /** Each takes a worker of its own. */
  readonly needs: readonly { readonly skill: number; readonly work: number }[];
  /** In order and disjoint. */
  readonly windows: readonly Span[];
  readonly predecessors: readonly number[];
}

export interface Workforce {
  readonly workers: readonly Worker[];
  readonly tasks: readonly Task[];
  /** Disjoint groups of tasks that start at the same time. */
  readonly together: readonly (readonly number[])[];
}

export interface Visit {
  readonly task: number;
  readonly start: number;
  readonly finish: number;
  /** A worker for each of the task's needs. */
  readonly workers: readonly number[];
}

export interface Schedule {
  /** SP, to maximise. */
  readonly priority: number;
  /** SC, to minimise. */
  readonly cost: number;
  /** TT, to minimise. */
  readonly travel: number;
  readonly visits: readonly Visit[];
}

export interface WorkforceAnswer {
  /** The best weighted sum among the schedules. */
  readonly value: number;
  /** The front, with the schedule of that sum first. */
  readonly solution: readonly Schedule[];
  /** The priority, cost and travel of each member of the last population. */
  readonly population: readonly (readonly number[])[];
  readonly evaluations: number;
}

export const HOURS = 24;
