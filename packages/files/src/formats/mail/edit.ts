// Each header, body and attachment that has a number is masked in its own encoding. All else keeps its bytes.
import { platform } from '#platform';
import { FileError, overLimit } from '../../error.js';
import { bytesOf, concat, isSame, NO_BYTES, slices } from '../../input/bytes.js';
import { withOwnTime } from '../../input/clock.js';
import { toBase64, toQuoted } from '../../input/encoded.js';
import type { Meter } from '../../input/meter.js';
import { allChunks, applyPatches, joined, patchedFragments, type NestedPatch } from '../../input/segments.js';
import { readWhole, sourceFrom } from '../../input/source.js';
import { textEditsIn, type Edit, type Head, type Masker } from '../format.js';
import { editBytes } from '../plain-text.js';
import { maskBody } from './edit-body.js';
import { asUtf8, maskHeader } from './edit-headers.js';
import { batchesIn, splitMailbox } from './mailbox.js';
import { decodeBody, isBody, readMimePart, transferEncodingOf, type MimePart } from './parts.js';
import { asEightBit, LEAD_IN_BYTES, leadInOf } from './recognise.js';
import {
  armouredSignaturesIn,
  asUnsigned,
  hashesBody,
  signedContentOf,
  signaturesInHeaders,
  signsMessage,
  withoutSignaturePrefix,
} from './signatures.js';
import { decodeHeader, fileNameOf } from './words.js';

interface Editing {
  readonly masker: Masker;
  readonly meter: Meter;
  readonly lineEnd: string;
}

/** Joining them at each level of a message would take its size again each time. */
type Fragments = readonly Uint8Array[];

/** Whole lines of base64. */
const BASE64_STEP = 57 * 4096;

/** What becomes of a part's body, and what its headers must then say. */
interface NewBody {
  readonly bytes: Fragments;
  readonly isConverted?: boolean;
  readonly isUnsigned?: boolean;
}

export const edit: Edit = async function* (source, head, masker) {
  const file = await readWhole(source);
  const editing = editingOf(head, masker, source.meter);
  const isUtf16 = head.encoding?.startsWith('utf-16');
  if (isUtf16) {
    // Only its plain text can be masked.
    const text = asEightBit(file, head.encoding);
    if (signaturesInHeaders(text.subarray(leadInOf(text).end)).length > 0)
      throw new FileError('unsupported', { format: 'mail' });
  }
  const editMessage: EditMessage = async (bytes) =>
    isUtf16 ? undefined : editPart(readMimePart(bytes, source.meter.limits), editing);
  const copy = await editMessages(file, head, editing, editMessage);
  yield* leadInOf(file).length === undefined ? copy : [withNewLength(concat(copy), file.length)];
};

export const editMailbox: Edit = async function* (source, head, masker) {
  const { meter } = source;
  const { limits } = meter;
  const editing = editingOf(head, masker, meter);
  const allowance = { seconds: limits.seconds, format: 'mail' } as const;
  const editMessage: EditMessage = (bytes) =>
    withOwnTime(() => editPart(readMimePart(bytes, limits), editing), meter, allowance);
  for await (const { bytes, oversize } of batchesIn(source)) {
    if (oversize) throw overLimit(limits, 'wholeFileBytes');
    yield joined(await editMessages(bytes, head, editing, editMessage));
  }
};

function editingOf(head: Head, masker: Masker, meter: Meter): Editing {
  return { masker, meter, lineEnd: /\r*\n|\r/.exec(platform.latin1(head.bytes))?.[0] ?? '\r\n' };
}

type EditMessage = (bytes: Uint8Array) => Promise<Fragments | undefined>;

async function editMessages(
  file: Uint8Array,
  head: Head,
  { masker, meter }: Editing,
  editMessage: EditMessage,
): Promise<Fragments> {
  const plan: NestedPatch[] = [];
  for (const message of splitMailbox(file).messages) {
    await meter.pace();
    const bytes = await editMessage(message);
    if (bytes) plan.push({ ...rangeOf(message, file), bytes });
  }
  // What is left is written plainly, as between the messages of a mailbox.
  return allChunks(editBytes(sourceFrom(joined(patchedFragments(file, plan)), meter), head, masker));
}

function rangeOf(inner: Uint8Array, outer: Uint8Array): { from: number; to: number } {
  const from = inner.byteOffset - outer.byteOffset;
  return { from, to: from + inner.length };
}

/** An .emlx starts with the length of its message. */
function withNewLength(copy: Uint8Array, oldSize: number): Uint8Array {
  const { 0: old, index } = /\d+/.exec(platform.latin1(copy.subarray(0, LEAD_IN_BYTES)))!;
  return applyPatches(copy, [
    { from: index, to: index + old.length, bytes: bytesOf(String(Number(old) + copy.length - oldSize)) },
  ]);
}

/** `undefined` if it has no number. */
async function editPart(part: MimePart, editing: Editing): Promise<Fragments | undefined> {
  const { masker, lineEnd } = editing;
  const body = await (part.parts ? editMultipart(part, editing) : editLeaf(part, editing));
  const { list } = part.headers;
  const patches: NestedPatch[] = body ? [{ ...rangeOf(part.body, part.bytes), bytes: body.bytes }] : [];
  const rewritten = list.map((header) => maskHeader(part, header, lineEnd, masker));
  const isEdited =
    body !== undefined ||
    rewritten.some((value) => value !== undefined) ||
    list.some(({ value }) => textEditsIn(decodeHeader(value), masker).length > 0);
  if (!isEdited) return undefined;

  const added =
    body?.isConverted && !part.isPreambleOrEpilogue
      ? asUtf8(part, concat(body.bytes))
      : new Map<string, (old?: string) => string>();
  list.forEach(({ name, start, from, to, next }, index) => {
    if (signsMessage(name)) masker.warn('signature');
    if (signsMessage(name) || (body && hashesBody(name))) {
      patches.push({ from: start, to: next, bytes: NO_BYTES });
      return;
    }
    let value = rewritten[index] ?? platform.latin1(part.bytes.subarray(from, to));
    value = withoutSignaturePrefix(name, added.get(name)?.(value) ?? value);
    added.delete(name);
    if (body?.isUnsigned && name === 'content-type') value = asUnsigned(value);
    if (body && name === 'content-length')
      value = value.replace(/\d+/, (old) => String(Number(old) + joined(body.bytes).size - part.body.length));
    patches.push({ from, to, bytes: bytesOf(value) });
  });
  const missing = Array.from(added, ([name, valueFor]) => `${name}:${valueFor()}${lineEnd}`).join('');
  return patchedFragments(part.bytes, [{ from: 0, to: 0, bytes: bytesOf(missing) }, ...patches]);
}

async function editMultipart(part: MimePart, editing: Editing): Promise<NewBody | undefined> {
  const { body, parts = [] } = part;
  const signed = signedContentOf(part);
  const patches: NestedPatch[] = [];
  let isUnsigned = false;
  // The parts of a multipart that is itself encoded were decoded into a new buffer, so they cannot be patched.
  for (const inner of parts.filter(({ bytes }) => bytes.buffer === body.buffer)) {
    const bytes = await editPart(inner, editing);
    if (!bytes) continue;
    const range = rangeOf(inner.bytes, body);
    patches.push({ ...range, bytes });
    if (inner !== signed?.content) continue;
    isUnsigned = true;
    editing.masker.warn('signature');
    patches.push({ from: range.to, to: rangeOf(signed.signature.bytes, body).to, bytes: NO_BYTES });
  }
  return patches.length > 0 ? { bytes: patchedFragments(body, patches), isUnsigned } : undefined;
}

async function editLeaf(part: MimePart, { masker, meter, lineEnd }: Editing): Promise<NewBody | undefined> {
  const content = decodeBody(part);
  if (!content?.length) return undefined;
  const body = isBody(part, content) ? await maskBody(part.type, content, masker, meter) : undefined;
  let copy = body?.bytes ?? (await masker.innerBytes(content, fileNameOf(part))) ?? content;
  const returned = part.type.value === 'text/rfc822-headers' ? signaturesInHeaders(copy) : [];
  if (returned.length === 0 && isSame(copy, content)) return undefined;
  const signatures = body ? armouredSignaturesIn(copy) : returned;
  if (signatures.length > 0) {
    masker.warn('signature');
    copy = applyPatches(copy, signatures);
  }
  return { bytes: encodeAs(part, copy, lineEnd), isConverted: body?.isConverted ?? false };
}

function encodeAs({ headers, body }: MimePart, content: Uint8Array, lineEnd: string): Fragments {
  const encoding = transferEncodingOf(headers);
  if (encoding === 'quoted-printable') return [bytesOf(toQuoted(content, lineEnd))];
  if (encoding !== 'base64') return [content];
  // The white space after the old base64 stays.
  const [ending = ''] = /\s*$/.exec(platform.latin1(body.subarray(-16))) ?? [];
  const encoded = Array.from(slices(content, BASE64_STEP), (slice, at) =>
    bytesOf((at > 0 ? lineEnd : '') + toBase64(slice, lineEnd)),
  );
  return [...encoded, bytesOf(ending)];
}
