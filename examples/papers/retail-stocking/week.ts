import { cachedFitness, decodeSweep, type Routing, type SweepOptions } from 'allele';
import { quote } from '../../shared/input-error';
import { HOURS_A_DAY, HOURS_A_STOP, KM_AN_HOUR, PATTERNS, WEEKDAYS } from './chain';
import type { Chain, Service, StockingAnswer, Vehicle } from './chain';

/** For each shop, which of its own options it takes. */
export type Policy = readonly number[];

/** A way to serve a shop. */
interface Option extends Service {
  readonly days: readonly number[];
  /** For each weekday, the size of the delivery, or NONE. */
  readonly deliveries: readonly number[];
}

const NONE = -1;
/** The most deliveries held in the cache of days, which bounds its memory. */
const CACHE_CELLS = 4_000_000;

/** The cost of a chain's week under any policy. */
export class Week {
  /** For each shop, the patterns that it allows and the vehicle can carry. */
  readonly options: readonly (readonly Option[])[];
  private readonly rules: SweepOptions<number>;
  private readonly dayLength: (deliveries: readonly number[]) => number;

  constructor(
    { warehouse, shops }: Chain,
    private readonly vehicle: Vehicle,
  ) {
    const places = [...shops, warehouse];
    const km = places.map((a) => places.map((b) => Math.hypot(a.x - b.x, a.y - b.y)));
    const angles = shops.map(({ x, y }) => Math.atan2(y - warehouse.y, x - warehouse.x));
    this.rules = {
      depot: shops.length,
      distance: (from, to) => km[from][to],
      angle: (shop) => angles[shop],
      // Decimal sizes that fill the vehicle may sum to a little more.
      capacity: vehicle.capacity * (1 + 1e-12),
      maxLength: HOURS_A_DAY * KM_AN_HOUR,
      stopLength: HOURS_A_STOP * KM_AN_HOUR,
    };
    this.options = shops.map(({ name, services }, shop) => {
      const away = km[shop][shops.length];
      if ((2 * away) / KM_AN_HOUR + HOURS_A_STOP > HOURS_A_DAY) {
        throw new Error(`${quote(name)} is ${away.toFixed(0)} km away, too far for a working day`);
      }
      const options = PATTERNS.flatMap((days) => {
        const service = services[days.length];
        if (!service || service.delivery > vehicle.capacity) return [];
        const deliveries = WEEKDAYS.map((_, day) => (days.includes(day) ? service.delivery : NONE));
        return [{ ...service, days, deliveries }];
      });
      if (options.length) return options;
      throw new Error(
        `every delivery to ${quote(name)} exceeds the capacity of ${vehicle.capacity}`,
      );
    });
    this.dayLength = cachedFitness((deliveries: readonly number[]) => this.route(deliveries).cost, {
      size: Math.ceil(CACHE_CELLS / Math.max(20, shops.length)),
    });
  }

  cost(policy: Policy): number {
    return this.inventory(policy) + this.transport(policy);
  }

  answer(policy: Policy): StockingAnswer {
    const days = policy.map((option, shop) => this.options[shop][option].days);
    const routes = WEEKDAYS.map((_, day) => this.route(this.deliveries(policy, day)).routes);
    const [inventory, transport] = [this.inventory(policy), this.transport(policy)];
    return { value: inventory + transport, inventory, transport, solution: { days, routes } };
  }

  private inventory(policy: Policy): number {
    return policy.reduce((sum, option, shop) => sum + this.options[shop][option].inventoryCost, 0);
  }

  private transport(policy: Policy): number {
    const km = WEEKDAYS.reduce(
      (sum, _, day) => sum + this.dayLength(this.deliveries(policy, day)),
      0,
    );
    return km * this.vehicle.costPerKm;
  }

  private deliveries(policy: Policy, day: number): number[] {
    return policy.map((option, shop) => this.options[shop][option].deliveries[day]);
  }

  private route(deliveries: readonly number[]): Routing<number> {
    const served = deliveries.map((_, shop) => shop).filter((shop) => deliveries[shop] !== NONE);
    return decodeSweep(served, { ...this.rules, demand: (shop) => deliveries[shop] });
  }
}
