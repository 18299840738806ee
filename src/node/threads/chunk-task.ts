import { indices } from '../../util/arrays';
import { importModule } from './import-module';
import { packThrown, type Thrown } from './thrown';

/** Genomes for one thread to score. */
export interface ChunkTask {
  readonly module: string;
  readonly name: string;
  readonly genomes: readonly unknown[];
  /** Shared with the main thread: which genome is being scored, and since when (0 before any). */
  readonly status: Float64Array;
}

export type Outcome = { readonly fitness: unknown } | Thrown;

/** The outcomes, or why no genome can be scored. */
export type ChunkResult = Outcome[] | { readonly fault: string };

/** A clock that all threads share. */
export const sharedClock = (): number => performance.timeOrigin + performance.now();

/** Runs on a worker thread. */
export async function scoreChunk({
  module,
  name,
  genomes,
  status,
}: ChunkTask): Promise<ChunkResult> {
  let exported: Record<string, unknown>;
  try {
    exported = await importModule(module);
  } catch (error) {
    return { fault: `cannot load ${module}: ${error}` };
  }
  const fitness = exported[name] ?? (exported.default as typeof exported | undefined)?.[name];
  if (typeof fitness !== 'function')
    return { fault: `${module} exports no function named "${name}"` };
  const outcomes: Outcome[] = [];
  for (const i of indices(genomes.length)) {
    status[1] = sharedClock();
    status[0] = i;
    try {
      outcomes.push({ fitness: await fitness(genomes[i]) });
    } catch (error) {
      outcomes.push(packThrown(error));
    }
  }
  return outcomes;
}
