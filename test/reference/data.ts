import { readFileSync } from 'node:fs';
import { dataPath } from '../../examples/runner/data';

export { dataPath };

/** The bytes of a file in the data folder. */
export const readData = (...parts: string[]): Buffer => readFileSync(dataPath(...parts));
