// `optimize` with its defaults against tuned rivals.
// Options: --only twelve|further|unseen|tuning, --seeds N, --baselines FOLDER, --python FILE.
import { runBundled } from './everyday/bundled';

export default (args: string[]) => runBundled('test/bench/everyday/report.ts', args);
