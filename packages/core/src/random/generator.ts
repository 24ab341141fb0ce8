/** pure-rand 8's generator. Spelled out, because older module resolution cannot find pure-rand's types. */
export interface RandomGenerator {
  /** A signed 32-bit integer. */
  next(): number;
  clone(): RandomGenerator;
  getState(): readonly number[];
}
