import type { Random } from 'allele';
import { HOURS, type Place, type Span, type Task, type Worker, type Workforce } from './problem';

const SKILLS = 6;
/** Kilometres. */
const SIDE = 40;

const place = (random: Random): Place => [random.between(0, SIDE), random.between(0, SIDE)];
const span = (day: number, from: number, to: number, rate: number): Span => ({
  from: HOURS * day + from,
  to: HOURS * day + to,
  rate,
});

/** Three skills, a lunch break, and two hours of overtime at a cost. */
function drawWorker(index: number, days: readonly number[], random: Random): Worker {
  const skills = [
    index % SKILLS,
    ...random.sample(SKILLS - 1, 2).map((step) => (index + step + 1) % SKILLS),
  ];
  const begin = random.between(7, 9);
  return {
    name: `worker${index}`,
    home: place(random),
    speed: random.between(40, 60),
    competence: Array.from({ length: SKILLS }, (_, skill) =>
      skills.includes(skill) ? random.between(7, 15) / 10 : 0,
    ),
    shifts: days.flatMap((day) => [
      span(day, begin, begin + 4, 0),
      span(day, begin + 5, begin + 9, 0),
      span(day, begin + 9, begin + 11, 1),
    ]),
  };
}

/** One to three windows on different days, of which a quarter are inconvenient. */
function drawWindows(days: readonly number[], random: Random): Span[] {
  const chosen = random.sample(days.length, random.between(1, Math.min(3, days.length)));
  return chosen
    .sort((a, b) => a - b)
    .map((day) => {
      const from = random.between(7, 13);
      return span(day, from, from + random.between(5, 9), random.chance(0.25) ? 1 : 0);
    });
}

function drawTask(index: number, days: readonly number[], random: Random): Task {
  const origin = place(random);
  return {
    name: `task${index}`,
    priority: random.between(10, 100),
    origin,
    destination: random.chance(0.1) ? place(random) : origin,
    needs: random
      .sample(SKILLS, random.chance(0.25) ? 2 : 1)
      .map((skill) => ({ skill, work: random.between(2, 8) / 2 })),
    windows: drawWindows(days, random),
    predecessors: [],
  };
}

/** In each ten tasks, the second follows the first and the fourth starts with the third. */
export function generateWorkforce(
  size: { tasks: number; workers: number; days: number },
  random: Random,
): Workforce {
  const days = [...Array(size.days).keys()];
  const workers = Array.from({ length: size.workers }, (_, i) => drawWorker(i, days, random));
  const tasks: Task[] = [];
  const together: number[][] = [];
  for (let i = 0; i < size.tasks; i++) {
    const task = drawTask(i, days, random);
    if (i % 10 === 1) tasks.push({ ...task, predecessors: [i - 1] });
    else if (i % 10 !== 3) tasks.push(task);
    else {
      const { origin, destination, windows } = tasks[i - 1];
      tasks.push({ ...task, origin, destination, windows });
      together.push([i - 1, i]);
    }
  }
  return { workers, tasks, together };
}
