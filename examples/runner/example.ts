import { commonOptions, exampleCommand } from './command';
import type { Example } from './contract';
import { asksForHelp, describeOptions } from './options';
import { importPaper, paperNames } from './papers';
import { main, print } from './terminal';

async function overview(): Promise<string[]> {
  const names = paperNames('index.ts');
  const width = Math.max(...names.map((name) => name.length));
  const rows = names.map(async (name) => {
    const { title } = await importPaper<Example>(name, 'index.ts');
    return `  ${name.padEnd(width)}  ${title}`;
  });
  return [
    'Usage: npm run example -- <name> [file] [options]',
    '',
    ...describeOptions(commonOptions),
    '',
    'Examples (add --help after a name for its own options):',
    ...(await Promise.all(rows)),
  ];
}

await main(async ([name, ...args], terminal) => {
  if (name === undefined || asksForHelp([name])) {
    print(terminal.stdout, await overview());
    return 0;
  }
  return exampleCommand(name, await importPaper(name, 'index.ts'))(args, terminal);
});
