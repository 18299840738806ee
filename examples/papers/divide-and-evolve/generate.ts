import type { Random } from 'allele';

const flight = (name: string, duration: number, burns: string, levels: string): string => `
  (:durative-action ${name}
    :parameters (?plane - plane ?from ?to - city ${levels} - level)
    :duration (= ?duration ${duration})
    :condition (at start (and (at ?plane ?from) (fuel ?plane ?before) ${burns}))
    :effect (at end (and (not (at ?plane ?from)) (at ?plane ?to)
      (not (fuel ?plane ?before)) (fuel ?plane ?after))))`;

/** Air travel with the durations and the use of fuel of the Zeno benchmark. */
export const travelDomain = `(define (domain travel)
  (:types plane person - mover city level)
  (:predicates (at ?mover ?city) (aboard ?person ?plane) (fuel ?plane ?level) (below ?low ?high))
  (:durative-action embark
    :parameters (?person - person ?plane - plane ?city - city)
    :duration (= ?duration 20)
    :condition (over all (and (at ?plane ?city) (at ?person ?city)))
    :effect (at end (and (aboard ?person ?plane) (not (at ?person ?city)))))
  (:durative-action alight
    :parameters (?person - person ?plane - plane ?city - city)
    :duration (= ?duration 30)
    :condition (over all (and (at ?plane ?city) (aboard ?person ?plane)))
    :effect (at end (and (at ?person ?city) (not (aboard ?person ?plane)))))
  (:durative-action refuel
    :parameters (?plane - plane ?city - city ?before ?after - level)
    :duration (= ?duration 73)
    :condition (over all (and (at ?plane ?city) (fuel ?plane ?before) (below ?before ?after)))
    :effect (at end (and (fuel ?plane ?after) (not (fuel ?plane ?before)))))
  ${flight('cruise', 180, '(below ?after ?before)', '?before ?after')}
  ${flight('dash', 100, '(below ?via ?before) (below ?after ?via)', '?before ?via ?after')})`;

/** Two planes, six persons and four cities, placed at random. */
export function travelProblem(random: Random): string {
  const names = (kind: string, count: number): string[] =>
    Array.from({ length: count }, (_, i) => `${kind}${i}`);
  const [planes, persons] = [names('plane', 2), names('person', 6)];
  const [cities, levels] = [names('city', 4), names('level', 7)];
  const placed = (movers: string[]): string =>
    movers.map((mover) => `(at ${mover} ${random.pick(cities)})`).join(' ');
  return `(define (problem trip) (:domain travel)
    (:objects ${planes.join(' ')} - plane ${persons.join(' ')} - person
      ${cities.join(' ')} - city ${levels.join(' ')} - level)
    (:init ${placed(planes)} ${placed(persons)}
      ${planes.map((plane) => `(fuel ${plane} ${random.pick(levels)})`).join(' ')}
      ${levels
        .slice(1)
        .map((level, i) => `(below ${levels[i]} ${level})`)
        .join(' ')})
    (:goal (and ${placed(persons)})))`;
}
