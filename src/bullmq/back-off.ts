import type { Worker } from 'bullmq';

/** A worker's rest after an error. It is short, so that the worker is back within an evaluator's wait. */
export const RETRY_MILLISECONDS = 500;
/** How long the same message is kept from the user, since each connection and each attempt repeats it. */
const REPEAT_MILLISECONDS = 1000;

/** Rests a running worker after each error. BullMQ itself asks again at once when Redis refuses it a job. */
export function backOffOnErrors(worker: Pick<Worker, 'pause' | 'resume' | 'closing'>): () => void {
  let isResting = false;
  async function wake(): Promise<void> {
    isResting = false;
    if (!worker.closing) await worker.resume();
  }
  return () => {
    if (isResting || worker.closing) return;
    isResting = true;
    worker.pause(true).catch(() => undefined);
    setTimeout(wake, RETRY_MILLISECONDS);
  };
}

/** Passes errors on, but not one whose message has just been passed on. */
export function withoutRepeats(onError: (error: Error) => void): (error: Error) => void {
  const recent = new Set<string>();
  return (error) => {
    const { message } = error;
    if (recent.has(message)) return;
    recent.add(message);
    setTimeout(() => recent.delete(message), REPEAT_MILLISECONDS).unref();
    onError(error);
  };
}
