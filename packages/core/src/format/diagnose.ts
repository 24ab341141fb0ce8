import type { ParseIssue } from './issue.js';
import { describeAlphabet, findMisfit, type Layout } from './layout.js';

/** Names what is wrong with a value that has already been refused. It never decides validity. */
export function diagnose(value: unknown, layout: Layout, minLength: number = layout.length): ParseIssue {
  if (typeof value !== 'string') return { code: 'invalid-type' };
  if (hasMoreCodePoints(value, layout.length)) {
    return { code: 'invalid-length', expected: layout.length, direction: 'too-long' };
  }
  // Everything before a misfit is ASCII, so its index counts code points too.
  const index = findMisfit(value, layout);
  if (index >= 0) return { code: 'invalid-char', index, expected: describeAlphabet(layout[index] ?? '') };
  if (value.length < minLength)
    return { code: 'invalid-length', expected: minLength, direction: 'too-short' };
  return { code: 'invalid-checksum' };
}

function hasMoreCodePoints(text: string, limit: number): boolean {
  if (text.length <= limit) return false;
  let index = 0;
  for (let count = 0; count < limit; count++) index += (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
  return index < text.length;
}
