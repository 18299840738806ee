/** @module allele/bullmq */

// Written by `npm run generate` from the @category tags in src.
export { type RedisAddress, type QueueOptions } from './link';
export { type QueueEvaluatorOptions, queueEvaluator } from './queue-evaluator';
export { type QueueWorkerOptions, queueWorker } from './queue-worker';
