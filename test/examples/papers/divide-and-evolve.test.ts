import { createRandom } from 'allele';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import example from '../../../examples/papers/divide-and-evolve';
import { travelDomain, travelProblem } from '../../../examples/papers/divide-and-evolve/generate';
import { ground, type Action } from '../../../examples/papers/divide-and-evolve/ground';
import { Planner } from '../../../examples/papers/divide-and-evolve/planner';
import { compress, stepsOf } from '../../../examples/papers/divide-and-evolve/plans';
import { readProblem } from '../../../examples/papers/divide-and-evolve/problem';
import { Relaxation } from '../../../examples/papers/divide-and-evolve/relaxation';
import { Router } from '../../../examples/papers/divide-and-evolve/router';
import { successor } from '../../../examples/papers/divide-and-evolve/search';
import * as stations from '../../../examples/papers/divide-and-evolve/stations';
import { validatePlan } from '../../../examples/papers/divide-and-evolve/validate';
import { solveExample } from '../../../examples/runner';
import { runExample } from '../../support/example';

const hop = `(define (problem hop) (:domain travel)
  (:objects jet - plane ann - person a b - city l0 l1 l2 - level)
  (:init (at jet a) (at ann a) (fuel jet l1) (below l0 l1) (below l1 l2))
  (:goal (at jet b)))`;
const travel = (text: string) => readProblem(text, () => travelDomain);

const roads = `(define (domain roads) (:constants home)
  (:predicates (at ?van ?town)) (:functions (time ?from ?to) (toll ?town) (total-cost) - number)
  (:action drive :parameters (?van ?from ?to) :duration (= ?duration (time ?from ?to))
    :precondition (and (at ?van ?from) (not (= ?to home)))
    :effect (and (not (at ?van ?from)) (at ?van ?to) (increase (total-cost) (toll ?to)))))
(define (problem two) (:objects v w fast slow port)
  (:init (at v home) (at w home) (= (toll fast) 9) (= (toll slow) 2) (= (toll port) 1)
    (= (time home fast) 1) (= (time fast port) 1) (= (time home slow) 3) (= (time slow port) 3.5))
  (:goal (and (at v port) (at w port))))`;

test.each([false, true])('finds exact answers, with paper %s', async (paper) => {
  const solve = (text: string, objective?: 'risk') =>
    solveExample(example, travel(text), { paper, options: { evaluations: 400, objective } });
  // Refuelling and dashing, 73 + 100, beats one cruise of 180. Boarding overlaps the refuelling.
  expect((await solve(hop)).value).toBe(173);
  expect((await solve(hop.replace('(at jet b)', '(at ann b)'))).value).toBe(203);
  expect((await solve(hop.replace('(at jet b)', '(and)'))).solution).toEqual([]);
  expect((await solve(roads)).solution).toMatchObject([
    { objectives: [2, 20] },
    { objectives: [6.5, 6] },
  ]);
  expect((await solve(roads, 'risk')).solution).toMatchObject([
    { objectives: [2, 9] },
    { objectives: [6.5, 2] },
  ]);
});

const problem = travel(travelProblem(createRandom(1)));
const task = ground(problem);

test('compression keeps any sequence valid, and no longer than its legs', () => {
  const all = new Relaxation(task, [...task.atoms.keys()]);
  fc.assert(
    fc.property(fc.nat(), fc.nat(25), (seed, cut) => {
      const random = createRandom(seed);
      const actions: Action[] = [];
      let end = task.initial;
      while (actions.length < 25) {
        actions.push(random.pick(all.applicable(end)));
        end = successor(end, actions.at(-1)!);
      }
      const goal = end.map((atom) => task.atoms[atom]);
      const { makespan } = validatePlan({ ...problem, goal }, stepsOf(task, actions));
      const legs = [actions.slice(0, cut), actions.slice(cut)].map((part) => ({
        actions: part,
        end,
      }));
      const [first, second] = legs.map((leg) => compress(task, [leg]).makespan);
      expect(makespan).toBe(compress(task, legs).makespan);
      expect(makespan).toBeLessThanOrEqual(first + second);
    }),
    { numRuns: 30 },
  );
});

test('stations give each object one place, and stay near their neighbours', () => {
  const space = stations.stationSpace(task);
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = createRandom(seed);
      const drawn = stations.drawStations(space, random);
      const longer = stations.addStation(space, drawn, random);
      const changed = stations.mutateStation(space, longer, random);
      expect([longer.length, changed.length]).toEqual([drawn.length + 1, drawn.length + 1]);
      [...changed, space.terminus].forEach((station, i) => {
        const objects = stations.goalOf(station).map((atom) => task.atoms[atom][1]);
        expect(new Set(objects).size).toBe(objects.length);
        expect(
          stations.changesBetween(station, changed[i - 1] ?? space.departure),
        ).toBeLessThanOrEqual(3);
      });
    }),
    { numRuns: 30 },
  );
});

test('the router gives valid plans, and annealing shortens its sketch', () => {
  const router = new Router(new Planner(task, 3000), 1);
  const [sketch, annealed] = [router.sketch()!, router.join(task.initial, task.goal)!].map(
    ({ actions }) => validatePlan(problem, stepsOf(task, actions)).makespan,
  );
  expect(annealed).toBeLessThan(sketch);
});

test('the router leaves goals that share a layer to the forward search', () => {
  const fuelled = travel(hop.replace('(at jet b)', '(and (at jet b) (fuel jet l1))'));
  const small = ground(fuelled);
  const router = new Router(new Planner(small, 3000), 1);
  expect(router.sketch()).toBeUndefined();
  const { actions } = router.join(small.initial, small.goal)!;
  expect(validatePlan(fuelled, stepsOf(small, actions)).makespan).toBe(73 + 100 + 73);
});

test('the router plans nothing new once time is up', () => {
  const planner = new Planner(task, 3000);
  planner.expired = () => true;
  expect(new Router(planner, 1).join(task.initial, task.goal)).toBeUndefined();
});

test('the validator names each kind of fault', () => {
  const step = (start: number, duration: number, text: string) => {
    const [action, ...rest] = text.split(' ');
    return { start, duration, action, arguments: rest };
  };
  const cruise = step(0, 180, 'cruise jet a b l1 l0');
  const fault = (...plan: (typeof cruise)[]) => expect(() => validatePlan(travel(hop), plan));
  expect(validatePlan(travel(hop), [cruise]).makespan).toBe(180);
  fault().toThrow(/goal \(at jet b\)/);
  fault({ ...cruise, duration: 100 }).toThrow(/wrong duration/);
  fault(step(0, 180, 'cruise ann a b l1 l0')).toThrow(/wrong type/);
  fault(step(0, 100, 'dash jet a b l2 l1 l0')).toThrow(/lacks \(fuel jet l2\)/);
  fault(cruise, step(179, 20, 'embark ann jet a')).toThrow(/interferes/);
});

test.each([
  ['(:goal (at jet b)))', '(:goal (at jet b))', /line 1: this "\(" is never closed/],
  ['(at jet b)', '(at jet c)', /line 4: expected a declared name, got "c"/],
  ['(at jet b)', '(not (at jet b))', /line 4: .* not supported/],
  ['(at jet b)', '(at jet)', /expected 2 arguments/],
  ['- person', '- pilot', /the type "pilot" is not declared/],
  ['travel', 'other', /expected the domain "travel"/],
  ['(fuel jet l1)', '', /no plan can reach the goal \(at jet b\)/],
  ['(at jet b)', '(and (at jet a) (at jet b))', /no plan was found/],
])('refuses %s changed to %s', async (from, to, message) => {
  const files = { 'hop.pddl': hop.replace(from, to), 'domain.pddl': travelDomain };
  const { status, stderr } = await runExample(example, ['hop.pddl', '--evaluations', '20'], files);
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
});

test('gives a plan and its chart even with no time', async () => {
  const args = ['--seconds', '0', '--paper', '--json', '--plot', 'plan.svg'];
  const { json, files } = await runExample(example, args);
  expect(json.solution.length).toBeGreaterThan(0);
  expect(files['plan.svg']).toContain('embark');
});
