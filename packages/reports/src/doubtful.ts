import type { Doubtful } from '@taiwan-id/files';

export function addDoubtful(sum: Doubtful | undefined, more: Doubtful | undefined): Doubtful | undefined {
  return sum && more
    ? { legacy: sum.legacy + more.legacy, embedded: sum.embedded + more.embedded }
    : (sum ?? more);
}
