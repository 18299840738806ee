import type { ProgressStream } from 'allele/node';

/** Where a command writes: results to `stdout`, and progress and errors to `stderr`. */
export interface Terminal {
  readonly stdout: ProgressStream;
  readonly stderr: ProgressStream;
}

export type Command = (args: readonly string[], terminal: Terminal) => Promise<number | undefined>;

/** Writes lines. Control codes in a user's file do not reach the terminal. */
export function print(stream: ProgressStream, lines: string | readonly string[]): void {
  const text = typeof lines === 'string' ? lines : lines.join('\n');
  stream.write(`${text.replace(/[^\P{Cc}\n\t]/gu, '�')}\n`);
}

/** Runs a command and gives its exit status. An error is one line, unless `ALLELE_DEBUG` is set. */
export async function exitStatus(
  command: Command,
  args: readonly string[],
  terminal: Terminal,
): Promise<number> {
  try {
    return (await command(args, terminal)) ?? 0;
  } catch (error) {
    if (process.env.ALLELE_DEBUG) throw error;
    const message = error instanceof Error ? error.message : String(error);
    print(terminal.stderr, `error: ${message.replaceAll('\n', ' ')}`);
    return 1;
  }
}

/** Runs a command as this process. */
export async function main(command: Command): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  process.exitCode = await exitStatus(command, process.argv.slice(2), process);
}
