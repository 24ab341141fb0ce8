// Calls into kernel.wat. Each call copies its bytes in and is done before it returns, so one instance serves all.
import { base64 } from '#kernel';
import { platform } from '#platform';
import { CR, LF } from '../input/bytes.js';
import { PLAIN, type Passes } from './passes.js';

/** The most bytes in one call; few enough to stay in the processor's cache. */
const WINDOW = 64 * 1024;
/** Context on either side of them. */
const MARGIN = 16;
const START = 128;
const PADDING = 96;
const LIST = START + WINDOW + 256;
/** A byte that no pass counts. */
const FILLER = 0x2e;

interface Kernel {
  readonly memory: WebAssembly.Memory;
  readonly propose: (from: number, to: number, list: number) => number;
  readonly proposeDeclarations: (from: number, to: number, list: number) => number;
  readonly countLineEnds: (from: number, to: number) => number;
  readonly countWideLineEnds: (from: number, to: number, cr: number, lf: number) => number;
  readonly hasOddControls: (from: number, to: number) => number;
}

let loaded: { kernel: Kernel; memory: Uint8Array; words: Int32Array } | undefined;
let chosen: Passes | undefined;

/** The kernel's passes or, where the host will not run it, the plain ones. */
export function passes(): Passes {
  chosen ??= (loaded = instantiate())
    ? { proposeDigits, proposeDeclarations, countLineEnds, hasOddControls }
    : PLAIN;
  return chosen;
}

function instantiate(): typeof loaded {
  const code = platform.fromBase64(base64) as BufferSource;
  let kernel;
  try {
    kernel = new WebAssembly.Instance(new WebAssembly.Module(code)).exports as unknown as Kernel;
  } catch {
    return undefined;
  }
  return {
    kernel,
    memory: new Uint8Array(kernel.memory.buffer),
    words: new Int32Array(kernel.memory.buffer),
  };
}

/** Puts `bytes[from]` at START, with what comes before it, and up to `to`. */
function load(bytes: Uint8Array, from: number, to: number): NonNullable<typeof loaded> {
  const { memory } = loaded!;
  const behind = Math.min(from, MARGIN);
  const end = START + Math.min(to, bytes.length) - from;
  if (behind < MARGIN) memory.fill(FILLER, START - MARGIN, START);
  memory.set(bytes.subarray(from - behind, to), START - behind);
  memory.fill(FILLER, end, end + PADDING);
  return loaded!;
}

function proposeDigits(bytes: Uint8Array, from: number, to: number): number[] {
  return list('propose', bytes, from, to);
}

function proposeDeclarations(bytes: Uint8Array, from: number, to: number): number[] {
  return list('proposeDeclarations', bytes, from, to);
}

function list(
  pass: 'propose' | 'proposeDeclarations',
  bytes: Uint8Array,
  from: number,
  to: number,
): number[] {
  const offsets: number[] = [];
  for (let at = from; at < to; at += WINDOW) {
    const length = Math.min(to - at, WINDOW);
    const { kernel, words } = load(bytes, at, at + length + MARGIN);
    const listEnd = kernel[pass](START - MARGIN, START + length, LIST);
    for (let word = LIST / 4; word < listEnd / 4; word++) {
      const offset = words[word]! - START;
      if (offset >= 0 && offset < length) offsets.push(at + offset);
    }
  }
  return offsets;
}

function countLineEnds(bytes: Uint8Array, from: number, to: number, order?: 'utf-16le' | 'utf-16be'): number {
  const shift = order === 'utf-16be' ? 8 : 0;
  let count = 0;
  for (let at = from; at < to; at += WINDOW) {
    const length = Math.min(to - at, WINDOW);
    const { kernel } = load(bytes, at, at + length);
    count += order
      ? kernel.countWideLineEnds(START, START + length, CR << shift, LF << shift)
      : kernel.countLineEnds(START, START + length);
  }
  return count;
}

function hasOddControls(head: Uint8Array): boolean {
  const length = Math.min(head.length, WINDOW);
  return load(head, 0, length).kernel.hasOddControls(START, START + length) === 1;
}
