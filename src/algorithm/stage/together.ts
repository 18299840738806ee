import type { Evaluating } from '../../core/algorithm';

/** Runs several pieces of work side by side, joining their batches so that all can be scored at once. */
export function* together<G, F, R>(works: readonly Evaluating<G, F, R>[]): Evaluating<G, F, R[]> {
  const steps = works.map((work) => work.next());
  for (;;) {
    const batch: G[] = [];
    let isDone = true;
    for (const step of steps) {
      if (step.done) continue;
      isDone = false;
      for (const genome of step.value) batch.push(genome);
    }
    if (isDone) return steps.map((step) => step.value as R);
    const fitnesses = yield batch;
    for (let i = 0, from = 0; i < steps.length; i++) {
      const step = steps[i];
      if (!step.done) steps[i] = works[i].next(fitnesses.slice(from, (from += step.value.length)));
    }
  }
}
