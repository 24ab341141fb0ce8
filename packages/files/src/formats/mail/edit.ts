// Each header, body and attachment that has a number is masked in its own encoding. All else keeps its bytes.
import { platform } from '#platform';
import { applyCuts } from '../../document/cuts.js';
import { bytesOf } from '../../input/bytes.js';
import { toBase64, toQuoted } from '../../input/encoded.js';
import type { Meter } from '../../input/meter.js';
import { applyPatches, chunksIn, type Patch } from '../../input/segments.js';
import { gather, readWhole, sourceFrom } from '../../input/source.js';
import { encodingOf, HEAD_BYTES } from '../../text/sniff.js';
import { encodeText } from '../../text/transcode.js';
import { cutsIn, type Edit, type Head, type Masker } from '../format.js';
import { edit as editHtml } from '../markup/html.js';
import { editBytes } from '../plain-text.js';
import { planHeaders } from './edit-headers.js';
import { splitMailbox } from './mailbox.js';
import { decodeBody, isBody, readPart, transferEncodingOf, type Part } from './parts.js';
import { leadInOf } from './recognise.js';
import { decodeText, writableEncoding } from './words.js';

const SIGNED = /^multipart\/signed$|pkcs7-signature$/;

export const edit: Edit = async function* (source, head, masker) {
  const { meter } = source;
  const file = await readWhole(source);
  const lineEnd = /\r*\n|\r/.exec(platform.latin1(head.bytes))?.[0] ?? '\r\n';
  const plan: Patch[] = [];
  const visit = async (part: Part): Promise<void> => {
    // The parts of a multipart that is itself encoded have no place in the file.
    if (part.bytes.buffer !== file.buffer) return;
    const start = part.bytes.byteOffset - file.byteOffset;
    if (SIGNED.test(part.type.value)) masker.warn('signature');
    const own = [
      ...planHeaders(part, lineEnd, masker),
      ...(part.parts ? [] : await planBody(part, lineEnd, masker, meter)),
    ];
    for (const { from, to, bytes } of own) plan.push({ from: start + from, to: start + to, bytes });
    for (const inner of part.parts ?? []) await visit(inner);
  };
  for (const message of head.encoding?.startsWith('utf-16') ? [] : splitMailbox(file).messages) {
    await meter.pace();
    await visit(readPart(message, meter.limits));
  }
  // What is left is written plainly, as between the messages of a mailbox.
  const copy = await gather(editBytes(sourceFrom(applyPatches(file, plan), meter), head, masker), meter);
  yield leadInOf(file).length === undefined ? copy : withNewLength(copy, copy.length - file.length);
};

/** An .emlx starts with the length of its message. */
function withNewLength(copy: Uint8Array, growth: number): Uint8Array {
  const { 0: old, index } = /\d+/.exec(platform.latin1(copy.subarray(0, 512)))!;
  return applyPatches(copy, [
    { from: index, to: index + old.length, bytes: bytesOf(String(Number(old) + growth)) },
  ]);
}

async function planBody(part: Part, lineEnd: string, masker: Masker, meter: Meter): Promise<Patch[]> {
  const content = decodeBody(part);
  if (!content?.length) return [];
  const copy = await (isBody(part, content)
    ? maskBody(part, content, masker, meter)
    : masker.innerBytes(content));
  if (!copy || (copy.length === content.length && copy.every((byte, at) => byte === content[at]))) return [];
  const [from, to] = [part.bytes.length - part.body.length, part.bytes.length];
  const encoding = transferEncodingOf(part.headers);
  if (encoding === 'quoted-printable') return [{ from, to, bytes: bytesOf(toQuoted(copy, lineEnd)) }];
  const [ending = ''] = /\s*$/.exec(platform.latin1(part.body.subarray(-16))) ?? [];
  return [{ from, to, bytes: encoding === 'base64' ? bytesOf(toBase64(copy, lineEnd) + ending) : copy }];
}

function maskBody({ type }: Part, content: Uint8Array, masker: Masker, meter: Meter): Promise<Uint8Array> {
  const [bytes, charset] = [content.subarray(0, HEAD_BYTES), type.parameters.get('charset')];
  const encoding = encodingOf(bytes, undefined) ?? writableEncoding(charset);
  const head: Head = { bytes, text: '', encoding, isEncodingGiven: true };
  if (type.value === 'text/html')
    return gather(chunksIn(editHtml(sourceFrom(content, meter), head, masker)), meter);
  // What a plain search cannot see is masked first, if the text can be written again as it was.
  const text = decodeText(content, charset);
  const cuts =
    text.includes('\ufffd') || !(encoding ?? platform.isAscii(content)) ? [] : cutsIn(text, masker);
  const edited = cuts.length > 0 ? encodeText(applyCuts(text, cuts), encoding ?? 'utf-8') : content;
  return gather(editBytes(sourceFrom(edited, meter), head, masker), meter);
}
