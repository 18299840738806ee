import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { userPath } from './files';

/** A path in the folder of benchmark data: `ALLELE_DATA`, or `../shared/data` from the package. */
export function dataPath(...parts: string[]): string {
  const { ALLELE_DATA } = process.env;
  const folder = ALLELE_DATA
    ? userPath(ALLELE_DATA)
    : fileURLToPath(new URL('../../../shared/data', import.meta.url));
  const path = join(folder, ...parts);
  if (existsSync(path)) return path;
  throw new Error(`${path} is missing; set ALLELE_DATA to the folder of benchmark data`);
}
