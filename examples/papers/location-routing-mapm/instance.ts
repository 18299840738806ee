import type { Random } from 'allele';
import { readTokens } from '../../shared/tokens';

export interface Customer {
  readonly at: readonly number[];
  readonly demand: number;
}

export interface Depot {
  readonly at: readonly number[];
  readonly capacity: number;
  readonly opening: number;
}

export interface Instance {
  readonly customers: readonly Customer[];
  readonly depots: readonly Depot[];
  readonly vehicleCapacity: number;
  readonly routeCost: number;
  /** Whether a leg costs 100 times its length, rounded up, and not just its length. */
  readonly scaled: boolean;
}

export interface Route {
  readonly depot: number;
  readonly customers: readonly number[];
}

export interface RoutingAnswer {
  readonly value: number;
  readonly solution: readonly Route[];
}

export const MAX_CUSTOMERS = 2000;
export const MAX_DEPOTS = 100;
/** These keep every sum of whole costs exact. */
const COORDINATE = { min: -1e9, max: 1e9 };
const AMOUNT = { min: 0, max: 1e12 };

const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

function refuseInfeasible(demands: number[], capacities: number[], vehicle: number): void {
  const limit = Math.min(vehicle, Math.max(...capacities));
  const heavy = demands.findIndex((demand) => demand > limit);
  if (heavy >= 0) {
    const holder = limit === vehicle ? 'a vehicle' : 'the largest depot';
    throw new Error(`customer ${heavy + 1} needs ${demands[heavy]}, but ${holder} holds ${limit}`);
  }
  if (total(demands) > total(capacities) * (1 + 1e-12)) {
    throw new Error(
      `the customers need ${total(demands)}, but the depots hold ${total(capacities)}`,
    );
  }
}

/** Reads Prodhon's format, in which the Tuzun and Barreto sets also come. */
export function readInstance(bytes: Uint8Array): Instance {
  const tokens = readTokens(bytes, { comment: /#.*$/ });
  const customerCount = tokens.count('the number of customers', MAX_CUSTOMERS);
  const depotCount = tokens.count('the number of depots', MAX_DEPOTS);
  const points = (length: number, owner: string): number[][] =>
    Array.from({ length }, (_, i) =>
      tokens.numbers(2, `a coordinate of ${owner} ${i + 1}`, COORDINATE),
    );
  const sites = points(depotCount, 'depot');
  const homes = points(customerCount, 'customer');
  const vehicleCapacity = tokens.number('the vehicle capacity', AMOUNT);
  const capacities = tokens.numbers(depotCount, 'a depot capacity', AMOUNT);
  const demands = tokens.numbers(customerCount, 'a demand', AMOUNT);
  const openings = tokens.numbers(depotCount, 'an opening cost', AMOUNT);
  const routeCost = tokens.number('the cost of a route', AMOUNT);
  const scaled = tokens.integer('the cost flag', { min: 0, max: 1 }) === 0;
  tokens.end('the cost flag');
  refuseInfeasible(demands, capacities, vehicleCapacity);
  return {
    customers: homes.map((at, i) => ({ at, demand: demands[i] })),
    depots: sites.map((at, i) => ({ at, capacity: capacities[i], opening: openings[i] })),
    vehicleCapacity,
    routeCost,
    scaled,
  };
}

/** An instance in the style of Prodhon's, of whose depots about two in five must open. */
export function generateInstance(customers: number, depots: number, random: Random): Instance {
  const point = (): number[] => [random.between(1, 50), random.between(1, 50)];
  const vehicles = Math.ceil((20 * customers) / 70 / Math.ceil(depots / 2));
  return {
    customers: Array.from({ length: customers }, () => ({
      at: point(),
      demand: random.between(11, 20),
    })),
    depots: Array.from({ length: depots }, () => ({
      at: point(),
      capacity: 70 * random.between(vehicles, vehicles + 1),
      opening: random.between(5000, 15_000),
    })),
    vehicleCapacity: 70,
    routeCost: 1000,
    scaled: true,
  };
}
