import { checkLimit, failAt, quote } from '../../shared/input-error';
import { readLines, type Tokens } from '../../shared/tokens';
import { HOURS, type Place, type Span, type Task, type Worker, type Workforce } from './problem';

export const LIMITS = { tasks: 1000, workers: 100, days: 31, skills: 100, lines: 50_000 };

/** A record that is still being read, with the line that declared it. */
type Draft<T> = {
  -readonly [K in keyof T]: T[K] extends readonly (infer E)[]
    ? T[K] extends Place
      ? Place
      : E[]
    : T[K];
} & { line: number; index: number };

interface Drafts {
  readonly workers: Map<string, Draft<Worker>>;
  readonly tasks: Map<string, Draft<Task>>;
  readonly skills: Map<string, number>;
  together: number[][];
}

const AMOUNT = { min: 0, max: 1e9 };
const POSITIVE = { min: 1e-4, max: 1e9 };
const COORDINATE = { min: -1e9, max: 1e9 };

const readPlace = (line: Tokens): Place => [
  line.number('x', COORDINATE),
  line.number('y', COORDINATE),
];

function declare(
  line: Tokens,
  kind: 'worker' | 'task',
  known: Map<string, unknown>,
): { name: string; line: number; index: number } {
  const name = line.word(`the ${kind}'s name`);
  if (known.has(name)) line.fail(`there is already a ${kind} ${quote(name)}`);
  checkLimit(line.line, `the number of ${kind}s`, known.size + 1, LIMITS[`${kind}s`]);
  return { name, line: line.line, index: known.size };
}

function find<T>(line: Tokens, kind: string, known: Map<string, T>): T {
  const name = line.word(`a ${kind}'s name`);
  return known.get(name) ?? line.fail(`there is no ${kind} ${quote(name)}`);
}

function addSpan(line: Tokens, spans: Span[]): void {
  const midnight = HOURS * (line.integer('the day', { min: 1, max: LIMITS.days }) - 1);
  const [from, to] = line
    .numbers(2, 'the hour', { min: 0, max: HOURS })
    .map((hour) => midnight + hour);
  if (to <= from) line.fail('the end must be after the start, on the same day');
  if (spans.some((span) => span.from < to && from < span.to))
    line.fail('this time overlaps an earlier line');
  spans.push({ from, to, rate: line.done ? 0 : line.number('the cost per hour', AMOUNT) });
}

type Reader = (line: Tokens, drafts: Drafts) => void;

/** In the order in which they are read, so that a file's lines may come in any order. */
const READERS: Record<string, Reader> = {
  worker(line, { workers }) {
    const head = declare(line, 'worker', workers);
    workers.set(head.name, {
      ...head,
      home: readPlace(line),
      speed: line.number('the speed', POSITIVE),
      competence: [],
      shifts: [],
    });
  },
  task(line, { tasks }) {
    const head = declare(line, 'task', tasks);
    const priority = line.number('the priority', AMOUNT);
    const origin = readPlace(line);
    const destination = line.done ? origin : readPlace(line);
    tasks.set(head.name, {
      ...head,
      priority,
      origin,
      destination,
      needs: [],
      windows: [],
      predecessors: [],
    });
  },
  skill(line, { workers, skills }) {
    const { competence } = find(line, 'worker', workers);
    const name = line.word('the skill');
    const skill = skills.get(name) ?? skills.size;
    checkLimit(line.line, 'the number of skills', skill + 1, LIMITS.skills);
    skills.set(name, skill);
    if (competence[skill]) line.fail(`this worker already has the skill ${quote(name)}`);
    competence[skill] = line.number('the competence', POSITIVE);
  },
  shift: (line, { workers }) => addSpan(line, find(line, 'worker', workers).shifts),
  needs(line, { tasks, skills }) {
    const { needs } = find(line, 'task', tasks);
    const name = line.word('the skill');
    const skill = skills.get(name) ?? line.fail(`no worker has the skill ${quote(name)}`);
    needs.push({ skill, work: line.number('the work', POSITIVE) });
  },
  window: (line, { tasks }) => addSpan(line, find(line, 'task', tasks).windows),
  after(line, { tasks }) {
    find(line, 'task', tasks).predecessors.push(find(line, 'task', tasks).index);
  },
  with(line, drafts) {
    const pair = [0, 1].map(() => find(line, 'task', drafts.tasks).index);
    const touches = (group: number[]): boolean => pair.some((task) => group.includes(task));
    const joined = [...new Set([...drafts.together.filter(touches).flat(), ...pair])];
    drafts.together = [...drafts.together.filter((group) => !touches(group)), joined];
  },
};

/** Names a task that would have to wait for itself. */
function refuseCycles(tasks: readonly Draft<Task>[], together: readonly number[][]): void {
  const groups = tasks.map((_, i) => together.find((group) => group.includes(i)) ?? [i]);
  const states = new Map<number[], 'open' | 'done'>();
  function visit(task: number): void {
    const group = groups[task];
    if (states.get(group) === 'done') return;
    if (states.has(group))
      failAt(
        tasks[task].line,
        `${quote(tasks[task].name)} waits for itself, by its after and with lines`,
      );
    states.set(group, 'open');
    for (const member of group) tasks[member].predecessors.forEach(visit);
    states.set(group, 'done');
  }
  tasks.forEach((_, task) => visit(task));
}

function finish({ workers, tasks, skills, together }: Drafts): Workforce {
  if (!workers.size || !tasks.size)
    throw new Error('the file needs at least one worker and one task');
  const filled = <T>(list: T[], keyword: string, owner: { line: number; name: string }): T[] =>
    list.length ? list : failAt(owner.line, `${quote(owner.name)} has no ${keyword} line`);
  const inOrder = (spans: Span[]): Span[] => spans.sort((a, b) => a.from - b.from);
  refuseCycles([...tasks.values()], together);
  return {
    workers: [...workers.values()].map((worker) => ({
      ...worker,
      competence: Array.from(skills.values(), (skill) => worker.competence[skill] ?? 0),
      shifts: inOrder(filled(worker.shifts, 'shift', worker)),
    })),
    tasks: [...tasks.values()].map((task) => ({
      ...task,
      needs: filled(task.needs, 'needs', task),
      windows: inOrder(filled(task.windows, 'window', task)),
    })),
    together,
  };
}

export function readWorkforce(bytes: Uint8Array): Workforce {
  const lines = readLines(bytes, { comment: /(^|\s)#.*$/ });
  checkLimit(lines[lines.length - 1].line, 'the number of lines', lines.length, LIMITS.lines);
  const keywords = lines.map((line) => {
    const keyword = line.word('a keyword');
    if (Object.hasOwn(READERS, keyword.toLowerCase())) return keyword.toLowerCase();
    return line.fail(`expected one of ${Object.keys(READERS).join(', ')}, got ${quote(keyword)}`);
  });
  const drafts: Drafts = { workers: new Map(), tasks: new Map(), skills: new Map(), together: [] };
  for (const [keyword, read] of Object.entries(READERS)) {
    for (const line of lines.filter((_, i) => keywords[i] === keyword)) {
      read(line, drafts);
      line.end();
    }
  }
  return finish(drafts);
}
