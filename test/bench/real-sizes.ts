// `optimize` on a ladder of budgets, stopped early, on large problems with hard rules, and on many slots.
// Options: --only ladder|stopped|rules|speed, --problems A,B, --most EVALUATIONS, --seeds N, --baselines FOLDER, --data FOLDER.
import { runBundled } from './everyday/bundled';

export default (args: string[]) => runBundled('test/bench/real-sizes/report.ts', args);
