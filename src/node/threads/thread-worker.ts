// The entry point of each worker thread. piscina calls these exports by name.
import { scoreChunk } from './chunk-task';

export { islandGeneration } from './island-task';
export { scoreChunk, scoreChunk as default };
