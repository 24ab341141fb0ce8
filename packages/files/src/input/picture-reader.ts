// What this package needs of a reader of pictures. `@taiwan-id/ocr` makes one.

/** Row by row, with a byte a pixel. */
export interface GreyPixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

export interface PictureLine {
  readonly text: string;
  /** The middle of each of the text's code units, in pixels from the top left. */
  readonly points: readonly (readonly [x: number, y: number])[];
  readonly height: number;
}

export type PictureReading =
  | { readonly lines: readonly PictureLine[]; readonly pages: number; readonly pixels?: GreyPixels }
  | { readonly refusal: 'unsupported' | 'damaged' | 'too-many-pixels' };

/** For the option `ocr`. `createReader` of `@taiwan-id/ocr` gives one. */
export interface PictureReader {
  readonly read: (
    picture: GreyPixels | Uint8Array,
    /** With `decodeOnly`, it may give the picture's `pixels` and no lines. */
    options: { readonly page: number; readonly mostPixels: number; readonly decodeOnly?: boolean },
  ) => Promise<PictureReading>;
}
