/** Each barred feature with the last iteration of its ban. */
export type Bans = readonly (readonly [feature: number, until: number])[];

type Features = number | readonly number[];

export class TabuList {
  private until: Map<number, number>;
  /** The size at which lapsed bans are next swept out. */
  private capacity = 1024;

  constructor(bans: Bans) {
    this.until = new Map(bans);
  }

  forbids(features: Features, iteration: number): boolean {
    const { until } = this;
    if (typeof features === 'number') return (until.get(features) ?? -1) >= iteration;
    for (let i = 0; i < features.length; i++) {
      if ((until.get(features[i]) ?? -1) >= iteration) return true;
    }
    return false;
  }

  /** Bars the features in the `tenure` iterations that follow this one. */
  ban(features: Features, iteration: number, tenure: number): void {
    if (typeof features === 'number') this.until.set(features, iteration + tenure);
    else for (const feature of features) this.until.set(feature, iteration + tenure);
    if (this.until.size < this.capacity) return;
    this.until = new Map(this.save(iteration));
    this.capacity = 1024 + 2 * this.until.size;
  }

  /** The bans that hold at this iteration. */
  save(iteration: number): Bans {
    return Array.from(this.until).filter(([, until]) => until >= iteration);
  }
}
