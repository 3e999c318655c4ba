/** Warms its helper up on other uses, and returns the work to time. All the contenders of a case must give one result. */
export type Contender = () => (() => unknown) | Promise<() => unknown>;

export interface Case {
  readonly name: string;
  /** How many units one run of the work is; times are reported for one. */
  readonly units?: number;
  /** Whether the work returns a promise. */
  readonly isAsync?: boolean;
  /** Ours is called `retinue`. */
  readonly contenders: Record<string, Contender>;
}
