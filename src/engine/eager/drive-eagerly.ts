import type { AlgorithmState } from '../../core/algorithm';
import { watching } from '../async/drive';
import type { Scorer } from '../async/failure-policy';
import { createPacer } from '../async/timing';
import type { Result } from '../progress';
import type { EagerCourse, Ticket } from './eager-course';

/** Spare genomes for each slot, at most, so that one hung member of a first population costs little. */
const SPARES = 3;

/**
 * Keeps every slot busy until the course ends, and then cancels what is under way.
 *
 * @param slots - Asked again and again, since workers come and go. Undefined means a generation's worth.
 */
export function driveEagerly<G, F, S extends AlgorithmState<G, F>>(
  course: EagerCourse<G, F, S>,
  score: Scorer<G, F>,
  slots: () => number | undefined,
  signal: AbortSignal | undefined,
): Promise<Result<G, F, S>> {
  const pace = createPacer();
  const running = new Set<AbortController>();
  /** What to do about each evaluation that has ended. Only the loop below touches the course. */
  const arrivals: (() => void)[] = [];
  let wake = (): void => undefined;

  function launch({ genome, tell }: Ticket<G, F>): void {
    const controller = new AbortController();
    const fitnesses: F[] = [];
    const arrive = (take: () => void): void => {
      arrivals.push(take);
      wake();
    };
    running.add(controller);
    score([genome], fitnesses, controller).then(
      () =>
        arrive(() => {
          running.delete(controller);
          tell(fitnesses[0]);
        }),
      (error: unknown) => arrive(() => course.fail(error)),
    );
  }

  function fillSlots(): void {
    const known = slots();
    while (running.size < (known ?? course.width)) {
      const ticket = course.ask(SPARES * (known ?? 0));
      if (!ticket) return;
      launch(ticket);
    }
  }

  async function drive(): Promise<Result<G, F, S>> {
    try {
      for (;;) {
        for (const take of arrivals.splice(0)) if (!course.result) take();
        course.watch();
        if (course.result) return course.result;
        fillSlots();
        await new Promise<void>((resolve) => (wake = resolve));
        await pace();
      }
    } finally {
      for (const controller of running) controller.abort(signal?.reason);
    }
  }

  return watching(signal, () => wake(), drive);
}
