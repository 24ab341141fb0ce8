import { appendFileSync, writeFileSync } from 'node:fs';
import { generateMany } from '@taiwan-id/core/generate';

const SEED = 888;

/** Seeded numbers. One in `badEvery` has, in turn, a wrong check digit, a wrong character or a wrong length. */
export function* numbers(count: number, badEvery: number = Infinity): Generator<string, void> {
  let index = 0;
  for (const id of generateMany({ count, seed: SEED, unique: true })) {
    if (++index % badEvery !== 0) yield id;
    else if (index % 3 === 0) yield `${id.slice(0, 9)}${(Number(id[9]) + 1) % 10}`;
    else yield index % 3 === 1 ? `${id.slice(0, 5)}?${id.slice(6)}` : id.slice(0, 9);
  }
}

export function* roster(rows: number): Generator<string, void> {
  yield '序號,部門,身分證字號,到職日,備註';
  let row = 0;
  for (const id of numbers(rows, 100)) {
    yield `${++row},${row % 10 ? '會計室' : '"研發部, 第四組"'},${id},2020-01-${10 + (row % 19)},${row % 3 ? '' : '已核對'}`;
  }
}

/** A log of about `bytes`, full of timestamps and other digits, with a number on one line in 100. */
export function* log(bytes: number): Generator<string, void> {
  const ids = numbers(1e9);
  const events = [
    '使用者登入成功，工作階段已建立',
    'GET /api/v2/orders?page=3 200',
    '訂單已送出，等待付款確認',
    'cache miss for key user:profile',
  ];
  for (let line = 0, written = 0; written < bytes; line++) {
    const time = new Date(1_780_000_000_000 + line * 37).toISOString();
    const trace = (Math.imul(line, 0x9e3779b1) >>> 0).toString(16);
    const event =
      line % 100 === 0 ? `身分證字號${ids.next().value ?? ''}已驗證` : events[line % events.length];
    const text = `${time} INFO [worker-${line % 8}] trace=${trace} ${event ?? ''} took=${line % 997}ms`;
    written += Buffer.byteLength(text) + 1;
    yield text;
  }
}

export function writeLines(path: string, lines: Iterable<string>, separator = '\n'): string {
  writeFileSync(path, '');
  let batch = '';
  for (const line of lines) {
    batch += line + separator;
    if (batch.length < 1_000_000) continue;
    appendFileSync(path, batch);
    batch = '';
  }
  appendFileSync(path, batch);
  return path;
}
