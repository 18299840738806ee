/** What both configurations pass on to the driver. */
export interface Budget {
  readonly seed: number | string;
  /** Undefined for the configuration's own. */
  readonly evaluations: number | undefined;
  readonly seconds: number;
  readonly onGeneration: (progress: { generation: number; evaluations: number }) => void;
}
