// Baseline JPEG. A photographed page is ten times as large in any other form that PDF has. PDFium cannot write it,
// and the published encoders need Node's Buffer or a second WebAssembly.
import { bytesOf } from '../../../input/bytes.js';
import type { Pixels } from '../render.js';

const SIDE = 8;
const CELLS = /* @__PURE__ */ Array.from({ length: SIDE * SIDE }, (_, index) => index);
const orderOf = (cell: number): number => {
  const [row, column] = [cell >> 3, cell & 7];
  return (row + column) * SIDE + ((row + column) % 2 ? row : column);
};
const ZIGZAG = /* @__PURE__ */ CELLS.toSorted((left, right) => orderOf(left) - orderOf(right));
/** Coarser for finer detail, and about what scanners use. */
const STEPS = /* @__PURE__ */ CELLS.map((cell) => 8 + 4 * ((cell >> 3) + (cell & 7)));
const COSINES = /* @__PURE__ */ Float32Array.from(
  CELLS,
  (cell) =>
    Math.cos(((2 * (cell & 7) + 1) * (cell >> 3) * Math.PI) / 16) / (cell < SIDE ? Math.sqrt(SIDE) : 2),
);
/** Brightness, blueness and redness, from red, green and blue; and what centres each on 0. */
const COMPONENTS = [
  [0.299, 0.587, 0.114, -128],
  [-0.1687, -0.3313, 0.5, 0],
  [0.5, -0.4187, -0.0813, 0],
] as const;
/** The symbols for a block's first value come after the 256 for its others. */
const FIRST_VALUE = 256;
const [END_OF_BLOCK, SIXTEEN_ZEROS] = [0, 0xf0];

/** Writes the transform of each row as a column, so that twice gives both directions. */
function transformRows(from: Float32Array, to: Float32Array): void {
  for (let row = 0; row < SIDE; row++) {
    for (let wave = 0; wave < SIDE; wave++) {
      let sum = 0;
      for (let at = 0; at < SIDE; at++) sum += from[row * SIDE + at]! * COSINES[wave * SIDE + at]!;
      to[wave * SIDE + row] = sum;
    }
  }
}

/** Each is a symbol above 16 bits of its value. */
function toSymbols({ width, height, channels, data }: Pixels): number[] {
  const symbols: number[] = [];
  const add = (prefix: number, value: number): void => {
    const size = 32 - Math.clz32(Math.abs(value));
    symbols.push(((prefix | size) << 16) | ((value < 0 ? value - 1 : value) & ((1 << size) - 1)));
  };
  const [block, half, last] = [new Float32Array(CELLS.length), new Float32Array(CELLS.length), [0, 0, 0]];
  const [components, next] = channels === 1 ? [COMPONENTS.slice(0, 1), 0] : [COMPONENTS, 1];
  for (let top = 0; top < height; top += SIDE) {
    for (let left = 0; left < width; left += SIDE) {
      components.forEach(([red, green, blue, shift], component) => {
        for (let cell = 0; cell < block.length; cell++) {
          const at =
            (Math.min(top + (cell >> 3), height - 1) * width + Math.min(left + (cell & 7), width - 1)) *
            channels;
          block[cell] = data[at]! * red + data[at + next]! * green + data[at + next * 2]! * blue + shift;
        }
        transformRows(block, half);
        transformRows(half, block);
        add(FIRST_VALUE, -last[component]! + (last[component] = Math.round(block[0]! / STEPS[0]!)));
        let zeros = 0;
        for (let index = 1; index < ZIGZAG.length; index++, zeros++) {
          const value = Math.round(block[ZIGZAG[index]!]! / STEPS[ZIGZAG[index]!]!);
          if (value === 0) continue;
          for (; zeros > 15; zeros -= 16) add(SIXTEEN_ZEROS, 0);
          add(zeros << 4, value);
          zeros = -1;
        }
        if (zeros > 0) add(END_OF_BLOCK, 0);
      });
    }
  }
  return symbols;
}

/** Gives each symbol that is used a code as long as it is rare, and returns the table as JPEG writes it. */
function assignCodes(
  counts: Uint32Array,
  first: number,
  codes: Map<number, [code: number, length: number]>,
): number[] {
  const own = counts.subarray(first, first + FIRST_VALUE);
  const total = own.reduce((sum, count) => sum + count, 0);
  // The share that is held back keeps every code within 16 bits, and none all ones.
  const used = Array.from(own, (count, symbol) => ({
    symbol,
    count,
    length: Math.ceil(-Math.log2((count / total) * 0.99 + 2 ** -16)),
  }))
    .filter(({ count }) => count > 0)
    .sort((left, right) => left.length - right.length);
  let share = 0;
  for (const { symbol, length } of used) {
    codes.set(first + symbol, [share >> (16 - length), length]);
    share += 1 << (16 - length);
  }
  return [
    ...Array.from({ length: 16 }, (_, at) => used.filter(({ length }) => length === at + 1).length),
    ...used.map(({ symbol }) => symbol),
  ];
}

export function encodeJpeg(pixels: Pixels): Uint8Array {
  const { width, height, channels } = pixels;
  const symbols = toSymbols(pixels);
  const counts = new Uint32Array(FIRST_VALUE * 2);
  for (const each of symbols) counts[each >> 16]!++;
  const codes = new Map<number, [number, number]>();
  const ids = channels === 1 ? [1] : [1, 2, 3];
  const segment = (marker: number, body: readonly number[]): number[] => [
    0xff,
    marker,
    (body.length + 2) >> 8,
    body.length + 2,
    ...body,
  ];
  const bytes = [
    ...bytesOf('\xff\xd8'),
    ...segment(0xdb, [0, ...ZIGZAG.map((cell) => STEPS[cell]!)]),
    ...segment(0xc0, [
      8,
      height >> 8,
      height,
      width >> 8,
      width,
      ids.length,
      ...ids.flatMap((id) => [id, 0x11, 0]),
    ]),
    ...segment(0xc4, [0, ...assignCodes(counts, FIRST_VALUE, codes), 0x10, ...assignCodes(counts, 0, codes)]),
    ...segment(0xda, [ids.length, ...ids.flatMap((id) => [id, 0]), 0, 63, 0]),
  ];
  let [held, count] = [0, 0];
  const put = (bits: number, length: number): void => {
    held = (held << length) | bits;
    for (count += length; count >= 8; count -= 8) {
      bytes.push((held >> (count - 8)) & 0xff);
      if (bytes.at(-1) === 0xff) bytes.push(0);
    }
  };
  for (const each of symbols) {
    put(...codes.get(each >> 16)!);
    put(each & 0xffff, (each >> 16) & 0xf);
  }
  put(0x7f, 7);
  bytes.push(0xff, 0xd9);
  return Uint8Array.from(bytes);
}
