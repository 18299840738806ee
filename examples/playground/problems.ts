import { arm } from './arm';
import { formula } from './formula';
import { front } from './front';
import { peaks } from './peaks';
import type { Problem, Settings } from './problem';
import { tour } from './tour';

export const problems: Record<Settings['problem'], Problem> = { tour, peaks, front, arm, formula };
