// PDFium, as WebAssembly: it has no way to reach a file or the network, and is built without JavaScript.
import { init } from '#pdfium';
import { loadCode } from '#pdfium-code';
import { platform } from '#platform';
import type { WrappedPdfiumModule } from '@embedpdf/pdfium';
import { FileError, overLimit } from '../../error.js';
import { bytesOf } from '../../input/bytes.js';
import type { Limits } from '../../limits.js';

/** WebAssembly memory never shrinks, so an instance that has grown past this is left to the garbage collector. */
const LARGEST_KEPT = 48 * 1024 * 1024;
const utf16 = new TextDecoder('utf-16le');

let compiled: Promise<WebAssembly.Module> | undefined;
/** An instance serves one document at a time, and waits here for the next. */
let idle: Pick<WeakRef<Pdfium>, 'deref'> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  try {
    // The smallest module that there is.
    await WebAssembly.compile(bytesOf('\0asm\x01\0\0\0') as BufferSource);
  } catch {
    throw new FileError('unsupported', { format: 'pdf' }, { cause: 'no-webassembly' });
  }
  return WebAssembly.compile(
    loadCode((base64, size) => platform.inflateAtOnce(platform.fromBase64(base64), size)) as BufferSource,
  );
}

/** Fills a buffer if that is large enough, and returns the size that it needs either way. */
type Fill = (buffer: number, size: number) => number;

/** Calls that are made for each character or object. `api` would spend more on a call than PDFium does. */
type Direct = Record<
  | `FPDFText_${'GetUnicode' | 'IsGenerated' | 'GetTextObject' | 'GetMatrix' | 'GetFontSize'}`
  | `FPDFText_${'GetLooseCharBox' | 'GetCharOrigin' | 'HasUnicodeMapError'}`
  | `FPDFPageObj_${'GetType' | 'CountMarks' | 'GetMark' | 'SetIsActive'}`
  | 'FPDFPageObjMark_GetParamValueType'
  | `${'FPDFPage' | 'FPDFFormObj'}_GetObject`
  | `FPDFTextObj_${'GetTextRenderMode' | 'GetFont'}`,
  (...values: number[]) => number
>;

interface Budget {
  limits: Limits;
  /** What may be used beyond `pdfBytes`. */
  extraBytes: number;
}

export class Pdfium {
  /** Room for a few numbers that a call gives back. */
  readonly scratch: number;
  readonly direct: Direct;

  private constructor(
    readonly api: WrappedPdfiumModule,
    private readonly budget: Budget,
  ) {
    api.PDFiumExt_Init();
    this.direct = api.pdfium.wasmExports as unknown as Direct;
    this.scratch = this.allocate(64);
  }

  static async take(limits: Limits): Promise<Pdfium> {
    const waiting = idle?.deref();
    idle = undefined;
    const instance =
      waiting && waiting.memory.length <= limits.pdfBytes ? waiting : await Pdfium.start(limits);
    Object.assign(instance.budget, { limits, extraBytes: 0 });
    return instance;
  }

  private static async start(limits: Limits): Promise<Pdfium> {
    const module = await (compiled ??= compile());
    const budget = { limits, extraBytes: 0 };
    const ignore = (): void => undefined;
    const settings = {
      print: ignore,
      printErr: ignore,
      // Without this, it works out an address for a file that it will not need.
      locateFile: String,
      instantiateWasm(
        imports: { env: { emscripten_resize_heap: (size: number) => boolean } },
        done: (instance: WebAssembly.Instance) => void,
      ) {
        const grow = imports.env.emscripten_resize_heap;
        imports.env.emscripten_resize_heap = (size) => {
          if (size >>> 0 > budget.limits.pdfBytes + budget.extraBytes)
            throw overLimit(budget.limits, 'pdfBytes');
          return grow(size);
        };
        void WebAssembly.instantiate(module, imports).then(done);
        return {};
      },
    };
    return new Pdfium(await init(settings), budget);
  }

  /** Offers this instance for reuse. Close the document first. An instance that was interrupted is unusable. */
  release(): void {
    // A large one is reused until it is collected. Otherwise each step of a copy would take as much again.
    idle = this.memory.length <= LARGEST_KEPT ? { deref: () => this } : new WeakRef(this);
  }

  /** For the work on a file that has been read within the limit. */
  allowMore(bytes: number): void {
    this.budget.extraBytes += bytes;
  }

  get limits(): Limits {
    return this.budget.limits;
  }

  /** The WebAssembly heap. A view of it is invalid once it has grown. */
  get memory(): Uint8Array {
    return (this.api.pdfium as unknown as { HEAPU8: Uint8Array }).HEAPU8;
  }

  allocate(size: number): number {
    const at = this.api.pdfium.wasmExports.malloc(size);
    if (!at) throw overLimit(this.budget.limits, 'pdfBytes');
    return at;
  }

  free(at: number): void {
    this.api.pdfium.wasmExports.free(at);
  }

  private bytes(fill: Fill): Uint8Array {
    const size = fill(0, 0);
    if (size <= 0) return new Uint8Array(0);
    const buffer = this.allocate(size);
    const filled = Math.min(fill(buffer, size), size);
    const bytes = this.memory.slice(buffer, buffer + filled);
    this.free(buffer);
    return bytes;
  }

  /** PDFium ends its strings with a zero. */
  text(fill: Fill): string {
    return utf16.decode(this.bytes(fill).subarray(0, -2));
  }

  utf8(fill: Fill): string {
    return new TextDecoder().decode(this.bytes(fill).subarray(0, -1));
  }

  /** With one character for each byte. */
  nameOfFont(font: number): string {
    const name = this.bytes((buffer, size) => this.api.FPDFFont_GetBaseFontName(font, buffer, size));
    return platform.latin1(name.subarray(0, -1));
  }

  /** Whether a marked-content sequence (ISO 32000-2, 14.6) has a property. PDFium calls them marks and parameters. */
  hasParameter(mark: number, key: string): boolean {
    this.memory.set(bytesOf(`${key}\0`), this.scratch);
    return this.direct.FPDFPageObjMark_GetParamValueType(mark, this.scratch) !== 0;
  }

  /** A mark's string property, with one character for each byte. */
  parameter(mark: number, key: string): string {
    const bytes = this.bytes((buffer, size) =>
      this.api.FPDFPageObjMark_GetParamBlobValue(mark, key, buffer, size, this.scratch)
        ? new Uint32Array(this.memory.buffer, this.scratch, 1)[0]!
        : 0,
    );
    return platform.latin1(bytes);
  }

  /** What the last call wrote to `scratch`. */
  floats(count: number): number[] {
    return Array.from(new Float32Array(this.memory.buffer, this.scratch, count));
  }
}
