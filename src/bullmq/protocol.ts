/*
 * What an evaluator and its workers say to each other. Jobs and their results go through BullMQ. Two
 * keys of our own tell who is alive, and both expire unless they are renewed:
 *
 * - `workers`, a hash in which each worker keeps rewriting its {@link WorkerStatus};
 * - one lease for each evaluator, the set of the jobs that it still wants.
 *
 * An evaluator also renews its jobs, which expire without it. One that has expired on the list of
 * waiting jobs reaches a worker with no data.
 *
 * Neither key needs the CLIENT commands, which an ACL or a hosted Redis may withhold, nor a shared clock.
 */
import type { PortableError } from '../engine/async/portable-error';

/** A job's data. Genomes and fitnesses are encoded, since JSON has no NaN. */
export interface Chunk {
  readonly genomes: unknown;
  readonly timeoutSeconds?: number;
  /** The key of the lease. Release 1.0.0 sends none. */
  readonly lease?: string;
}

/** One entry of a job's return value. */
export type Outcome = { readonly fitness: unknown } | PortableError;

/** A job's return value, or null if the worker dropped it since it had expired or was not on the lease. */
export type Answer = Outcome[] | null;

/** A worker's sign of life. */
export interface WorkerStatus {
  readonly slots: number;
  /** Differs each time. */
  readonly beat: number;
  /** Redis's message, if the worker is connected but may not take jobs. */
  readonly trouble?: string;
}

/** Short enough for several heartbeats in the least wait that an evaluator allows. */
export const HEARTBEAT_MILLISECONDS = 200;
