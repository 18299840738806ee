import type { TspInstance } from 'allele/tsp';

export interface Problem {
  readonly instance: TspInstance;
  /** The cities' names, if the file gives them. */
  readonly names?: readonly string[];
}

/** Tells the user what a reader has assumed, or left out. */
export type Note = (remark: string) => void;
