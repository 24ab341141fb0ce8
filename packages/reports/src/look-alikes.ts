/** One serial in ten passes the checksum, so there are about nine look-alikes for each. People mistype far fewer. */
const TIMES_AS_MANY = 4;
const FEWEST = 8;

/** What a file's look-alikes say of its `valid` numbers. */
export function judgeLookAlikes(valid: number, lookAlikes = 0): 'serials' | 'mistyped' | undefined {
  if (valid === 0 || lookAlikes === 0) return undefined;
  return lookAlikes >= Math.max(valid * TIMES_AS_MANY, FEWEST) ? 'serials' : 'mistyped';
}
