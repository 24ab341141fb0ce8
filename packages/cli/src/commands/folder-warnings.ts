import type { FileError } from '@taiwan-id/files';
import type { FolderRecord } from '@taiwan-id/files/node';
import { containerName, describeRedrawn, groupOf, redrawnIn, skipCause } from '@taiwan-id/reports';
import { codeOf } from '../errors.js';
import type { Messages } from '../messages/messages.js';
import type { GivenFlags } from './why-not-redacted.js';

const MOST_ENTRIES = 3;

type KindAndLine = [kind: string, line: string];

/** What stderr says of one file of a folder. `failure` words its `error`. */
export function* warningsOn(
  record: FolderRecord,
  failure: string | undefined,
  flags: GivenFlags,
  messages: Messages,
): Generator<KindAndLine> {
  const { type, file, unread = [], error, warnings = [], lookAlikes } = record;
  const { folder } = messages;
  if (record.withdrawn) yield ['withdrawn', `${file}: ${folder.withdrawn}`];
  else if (type === 'passed-over' && !record.systemFile) yield [type, `${file}: ${folder.passedOver}`];

  const stale = record.stale ? messages.semicolon + folder.stale : '';
  if (failure !== undefined) {
    const { format, tooLong, cause } = error as Partial<FileError>;
    yield [
      [codeOf(error), format, tooLong, codeOf(cause), stale].join(),
      `${file}: ${folder.leftOut(failure)}${stale}`,
    ];
  }
  // An archive gets a line for each cause, and not for each entry.
  for (const cause of new Set(unread.map((each) => skipCause(each, messages)))) {
    const alike = unread.filter((each) => skipCause(each, messages) === cause);
    const first = alike[0]!;
    const others = alike.slice(1, MOST_ENTRIES).flatMap(({ inside }) => inside?.join(' > ') ?? []);
    const names = messages.list([
      containerName(first),
      ...others,
      ...(alike.length > MOST_ENTRIES ? ['…'] : []),
    ]);
    const advice = first.code === 'no-text' ? messages.give.keep('--keep', !flags.ocr) : '';
    const line = type === 'left-out' ? folder.leftOut(cause) + advice + stale : folder.keptUnread(cause);
    yield [[type, groupOf(first), first.iWork, stale].join(), `${names}: ${line}`];
  }

  for (const { inside, pages } of redrawnIn(record))
    yield ['redrawn', `${containerName({ file, inside })}: ${describeRedrawn(pages, messages)}`];
  for (const code of warnings) yield [code, `${file}: ${messages.warnings[code]}`];
  if (type === 'masked' && lookAlikes)
    yield ['look-alikes', `${file}: ${messages.lookAlikes(lookAlikes)}${messages.give.mistyped}`];
}
