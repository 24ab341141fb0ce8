// A log like those of real systems: Hadoop, OpenStack, a supercomputer's, syslog, a web server's and Java's. Its
// lines are our own, with the kinds of digits that theirs have.
import { numbers } from './data.js';

/** One line in this many has a number. */
const LINES_A_NUMBER = 1000;

/** The kinds of line, each as often as it comes. Those that are fullest of digits are the rarest. */
const WEIGHTS = [0, 0, 0, 1, 2, 3, 3, 4, 4, 4, 4, 5, 5, 6, 6, 6, 6, 6, 7, 8, 8, 8, 8, 8, 9, 9, 9, 9, 9, 9];

/** A log of about `bytes`, in ASCII. */
export function* systemLog(bytes: number): Generator<string, void> {
  let state = 888;
  const below = (limit: number): number => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const some = (count: number, radix: number): string =>
    Array.from({ length: count }, () => below(radix).toString(radix)).join('');
  const uuid = (): string => [8, 4, 4, 4, 12].map((count) => some(count, 16)).join('-');
  const address = (gap: string): string => [10 + below(200), below(256), below(256), below(256)].join(gap);
  const node = (): string => `R${some(2, 8)}-M${below(2)}-N${below(10)}-C:J${some(2, 10)}-U${some(2, 2)}`;
  const syslog = (time: Date): string =>
    `${time.toUTCString().slice(8, 11)} ${time.getUTCDate()} ${time.toISOString().slice(11, 19)}`;
  const plain = (time: Date): string => time.toISOString().slice(0, 23).replace('T', ' ');
  const seconds = (time: Date): number => Math.floor(time.getTime() / 1000);

  const kinds: ((time: Date) => string)[] = [
    (time) =>
      `${plain(time).slice(2, 19).replace(/[-:]/g, '')} ${below(9999)} INFO store.Receiver: took block blk_-${some(19, 10)} of size 67108864 from /${address('.')}:50010`,
    (time) =>
      `${plain(time)} ${below(30_000)} INFO api.server [req-${uuid()} ${some(32, 16)} - - -] "GET /v2/servers/detail HTTP/1.1" status: 200 len: ${below(4000)} time: 0.${some(7, 10)}`,
    (time) =>
      `- ${seconds(time)} ${plain(time).slice(0, 10).replaceAll('-', '.')} ${node()} ${plain(time).replace(' ', '-').replaceAll(':', '.')} RAS KERNEL INFO a parity error in the cache was corrected`,
    (time) =>
      `${syslog(time)} gate sshd[${below(32_768)}]: no such user admin${below(9)} from host-${address('-')}.pool.example.net port ${below(65_536)}`,
    (time) =>
      `[${time.toUTCString()}] [notice] worker ${below(9000)} has started, and is in slot ${below(12)} of the scoreboard`,
    (time) =>
      `${plain(time).replace('.', ',')} WARN [main] jobs.Allocator: attempt_${time.getTime()}_${some(4, 10)}_m_${some(6, 10)}_0 lost its lease, and will try again`,
    () =>
      `\tat org.example.store.client.LeaseRenewer.renew(LeaseRenewer.java:${below(900)})\n\tat java.base/java.lang.Thread.run(Thread.java:${below(900)})`,
    (time) =>
      `${plain(time).slice(5)} ${below(9999)} ${below(9999)} D PowerService: lock ${some(8, 16)} released at ${seconds(time)} flags=0x${some(2, 16)} commit ${some(40, 16)}`,
    (time) =>
      `${plain(time).slice(0, 19)}, Info CBS Read out the cached package's state for the current session, and found that it needs no repair`,
    (time) =>
      `${syslog(time)} node${below(999)} kernel: device eth${below(4)} entered the forwarding state; link is up at 1000 Mbps, full duplex`,
  ];
  const ids = numbers(1e9);
  for (let line = 0, written = 0; written < bytes; line++) {
    const time = new Date(1_780_000_000_000 + line * 37);
    const text =
      line % LINES_A_NUMBER === 0
        ? `${plain(time)} INFO login id=${ids.next().value ?? ''}`
        : kinds[WEIGHTS[below(WEIGHTS.length)]!]!(time);
    written += text.length + 1;
    yield text;
  }
}
