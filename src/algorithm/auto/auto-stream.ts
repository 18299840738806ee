/* An automatic run that hands out one genome at a time, for the option `eager`. */
import type { Algorithm, AlgorithmState, SearchStream, Trial } from '../../core/algorithm';
import type { StepContext } from '../../core/context';
import { clamp } from '../../genome/genes';
import { streamOf, type WaitingStream } from '../stage/batch-stream';
import type { PartName } from './plan';
import type { Portfolio, Task, Work } from './portfolio';
import type { Scorer } from './scorer';

/** A generation is the evaluations so far over this number, within limits, since each saves the state. */
const GENERATION_DIVISOR = 20;
const LEAST_GENERATION = 4;
const MOST_GENERATION = 1000;
/** A search has so many turns in a generation, since a turn can be shorter than one that must be saved. */
const TURNS = 4;

/** A search whose trials may be under way, also after its turn. */
interface OpenSearch<G, F> {
  readonly stream: WaitingStream<G, F, AlgorithmState<G, F>>;
  task: Task;
  /** What it has done since that was last noted. */
  readonly work: Work<G, F>;
  /** Its state as the portfolio last had it. If the portfolio has dropped that, the search is over. */
  noted: AlgorithmState<G, F> | undefined;
}

/** @param close - Gives the state of the whole run. */
export function autoStream<G, F, S>(
  portfolio: Portfolio<G, F>,
  scorer: Scorer<G, F>,
  algorithmFor: (task: Task) => Algorithm<G, F>,
  close: () => S,
  first: StepContext<F>,
): SearchStream<G, F, S> {
  const open = new Map<PartName, OpenSearch<G, F>>();
  let current: OpenSearch<G, F> | undefined;
  let asksLeft = 0;
  let latest = first;
  const stateOf = (search: PartName): AlgorithmState<G, F> | undefined =>
    portfolio.state.searches[search]?.state;
  const generationSize = (): number =>
    clamp(Math.round(latest.evaluations / GENERATION_DIVISOR), LEAST_GENERATION, MOST_GENERATION);

  function noteAll(): void {
    for (const search of open.values()) {
      const { task, work } = search;
      const isOver = search.noted !== stateOf(task.search);
      const state = !isOver && (work.tried || work.evaluations) && search.stream.save();
      if (isOver) open.delete(task.search);
      if (!state) continue;
      portfolio.note(task, state, work, latest.goal);
      search.noted = state;
      // A turn is charged once, though results come in after it.
      search.task = { ...task, turn: undefined };
      Object.assign(work, { tried: 0, evaluations: 0, best: undefined });
    }
  }

  function beginTurn(): OpenSearch<G, F> {
    noteAll();
    const task = portfolio.nextTask(latest);
    const noted = stateOf(task.search);
    let search = open.get(task.search);
    if (!search || search.noted !== noted) {
      const work = { tried: 0, evaluations: 0 };
      search = { stream: streamOf(algorithmFor(task), noted), task, work, noted };
      open.set(task.search, search);
    }
    search.task = task;
    asksLeft = Math.max(LEAST_GENERATION, generationSize() / TURNS);
    return search;
  }

  function ask(context: StepContext<F>): Trial<G, F> {
    latest = context;
    if (!current || --asksLeft <= 0) current = beginTurn();
    const { stream, task, work } = current;
    const own = portfolio.contextOf(task, context);
    // While a search waits for the rest of its batch, a free slot tries a step from the best genome.
    for (let wanted; !scorer.isCircling && (wanted = stream.ask(own));) {
      const { genome, tell } = wanted;
      const listen = (fitness: F, now: StepContext<F>): void =>
        tell(fitness, portfolio.contextOf(task, now));
      const trial = scorer.trialFor(genome, listen, work, context);
      if (trial) return trial;
    }
    // A stream must hand something out, even in the moment before the driver learns that all is scored.
    return (
      scorer.spareTrial(work, context) ?? { genome: portfolio.population[0].genome, tell() {} }
    );
  }

  return {
    get generationSize() {
      return scorer.hasAll ? 1 : generationSize();
    },
    ask,
    admit(member, { goal }) {
      scorer.remember(member);
      if (!goal.front) portfolio.offer(member, goal);
    },
    save() {
      noteAll();
      asksLeft = 0;
      return close();
    },
  };
}
