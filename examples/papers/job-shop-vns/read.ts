import { checkLimit, failAt } from '../../shared/input-error';
import { readLines, readTokens, type Tokens } from '../../shared/tokens';
import { MAX_OPERATIONS, type JobShop, type Operation } from './instance';

export const MAX_JOBS = 2000;
const MAX_DURATION = 1e9;

/** Comments, and the banners that OR-Library puts round an instance. */
const format = { comment: /#.*$|^\++$/ };

function readJob(tokens: Tokens, job: number, machineCount: number): Operation[] {
  return Array.from({ length: machineCount }, () => ({
    machine: tokens.integer(`a machine of job ${job}`, { min: 0, max: machineCount }),
    duration: tokens.integer(`a duration of job ${job}`, { min: 0, max: MAX_DURATION }),
  }));
}

/** Reads `jobs machines`, then each job's `machine duration` pairs. */
export function readJobShop(bytes: Uint8Array): JobShop {
  const lines = readLines(bytes, format);
  const titles = Math.max(
    0,
    lines.findIndex(({ text }) => !/^\p{L}/u.test(text)),
  );
  const stream = readTokens(bytes, format);
  for (const title of lines.slice(0, titles))
    title.text.split(/\s+/).forEach(() => stream.word('a title'));
  const jobCount = stream.count('the number of jobs', MAX_JOBS);
  const machineCount = stream.count('the number of machines', MAX_OPERATIONS);
  checkLimit(stream.line, 'the number of operations', jobCount * machineCount, MAX_OPERATIONS);

  // Rows may wrap anywhere; but with a line for each job, a missing number is blamed on its line.
  const rows = lines.slice(titles + 1);
  const byLine = rows.length === jobCount && /^\S+\s+\S+$/.test(lines[titles].text);
  const lineOf: number[] = [];
  const jobs = Array.from({ length: jobCount }, (_, job) => {
    const tokens = byLine ? rows[job] : stream;
    const operations = readJob(tokens, job, machineCount);
    if (byLine || job === jobCount - 1) tokens.end(`the ${machineCount} operations of job ${job}`);
    lineOf.push(tokens.line);
    return operations;
  });

  const firstUsing = (machine: number): number =>
    jobs.findIndex((job) => job.some((operation) => operation.machine === machine));
  const beyond = firstUsing(machineCount);
  if (beyond < 0) return { machineCount, firstMachine: 0, jobs };
  if (firstUsing(0) >= 0) {
    failAt(lineOf[beyond], `machine ${machineCount} is not among 0 to ${machineCount - 1}`);
  }
  const shifted = jobs.map((job) => job.map((step) => ({ ...step, machine: step.machine - 1 })));
  return { machineCount, firstMachine: 1, jobs: shifted };
}
