import { main } from '../runner/terminal';
import { solveCommand } from './command';

await main(solveCommand);
