import { bytesOf, concat } from '../../../input/bytes.js';
import type { Objects, PdfObject } from './objects.js';
import { Bytes, Reference, type Dictionary, type Value } from './syntax.js';

const hex = (char: string): string => char.charCodeAt(0).toString(16).padStart(2, '0');

function serialise(value: Value): string {
  if (typeof value === 'string')
    return `/${value.replace(/[^!-~]|[#%()/<>[\]{}]/g, (char) => `#${hex(char)}`)}`;
  // PDF has no exponents.
  if (typeof value === 'number') return /e/.test(String(value)) ? value.toFixed(12) : String(value);
  if (value instanceof Bytes) return `(${value.chars.replace(/[\\()]/g, '\\$&').replaceAll('\r', '\\r')})`;
  if (value instanceof Reference) return `${value.number} 0 R`;
  if (Array.isArray(value)) return `[${value.map(serialise).join(' ')}]`;
  if (value instanceof Map)
    return `<<${Array.from(value, ([key, each]) => `${serialise(key)} ${serialise(each)}`).join(' ')}>>`;
  return String(value);
}

export function dictionary(entries: Readonly<Record<string, Value>>): Dictionary {
  return new Map(Object.entries(entries));
}

/** Writes a new file, with one revision and no encryption. */
export class Writer {
  private readonly pieces: Uint8Array[] = [];
  private readonly offsets: number[] = [];
  private size = 0;
  private readonly copies = new Map<PdfObject, Reference>();
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly objects: Objects) {
    this.push(bytesOf('%PDF-1.7\n%\xe2\xe3\xcf\xd3\n'));
  }

  reserve(): Reference {
    return new Reference(this.offsets.push(0));
  }

  add(value: Value, stream?: Uint8Array, reference: Reference = this.reserve()): Reference {
    this.offsets[reference.number - 1] = this.size;
    if (stream && value instanceof Map) value.set('Length', stream.length);
    this.push(bytesOf(`${reference.number} 0 obj\n${serialise(value)}${stream ? '\nstream\n' : ''}`));
    if (stream) this.push(stream.slice());
    this.push(bytesOf(`${stream ? '\nendstream' : ''}\nendobj\n`));
    return reference;
  }

  /** A value of the old file, with all that it leads to, as that was in the revision of `then`. */
  copy(value: Value, then?: PdfObject): Value {
    if (Array.isArray(value)) return value.map((each) => this.copy(each, then));
    if (value instanceof Map)
      return new Map(Array.from(value, ([key, each]) => [key, this.copy(each, then)]));
    if (!(value instanceof Reference)) return value;
    const { objects, copies } = this;
    const object = objects.find(value, then);
    if (object && !copies.has(object)) {
      const reference = this.reserve();
      copies.set(object, reference);
      // Not at once: a chain of references can be longer than the stack.
      this.waiting.push(() => {
        const own = objects.valueOf(object);
        if (object.stream && own instanceof Map) own.delete('Length');
        this.add(this.copy(own, then), object.stream && objects.packedBytes(object), reference);
      });
    }
    return (object && copies.get(object)) ?? null;
  }

  end(trailer: Dictionary): Uint8Array {
    for (let next = this.waiting.pop(); next; next = this.waiting.pop()) next();
    const count = this.offsets.length + 1;
    const index = this.offsets.map((offset) => `${String(offset).padStart(10, '0')} 00000 n \n`).join('');
    const ending = `trailer\n${serialise(trailer.set('Size', count))}\nstartxref\n${this.size}\n%%EOF\n`;
    return concat([...this.pieces, bytesOf(`xref\n0 ${count}\n0000000000 65535 f \n${index}${ending}`)]);
  }

  private push(bytes: Uint8Array): void {
    this.pieces.push(bytes);
    this.size += bytes.length;
  }
}
