// Which pictures a person should be told to look at, or a reader be given.
import type { ScanSummary } from '../records.js';

/** In pixels, or in points for the size at which a picture is shown. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Picture {
  /** Missing where it cannot be told, as for a video. */
  readonly pixels?: Size | undefined;
  /** A page may give one side, and leave the other to the picture's shape. */
  readonly shown?: Partial<Size> | undefined;
}

const CM = 72 / 2.54;
/** In points: 5 by 3 cm, or a longer strip of the same area. */
const LARGE = { length: 5 * CM, area: 15 * CM * CM };
/** Points to a pixel, where the size on the page is not known: 150 dots to the inch. */
const USUAL_SCALE = 72 / 150;
/** No number is legible in fewer pixels, as in a gradient or a rule that is stretched. */
const FEWEST_PIXELS = { long: 100, short: 16 };
/** A whole scan or photo, which can be enlarged however small it is shown. */
const SCAN_PIXELS = 1_500_000;

function sidesOf({ width, height }: Size, scale = 1): { long: number; short: number } {
  return { long: Math.max(width, height) * scale, short: Math.min(width, height) * scale };
}

function sidesOnPage({
  pixels,
  shown: { width, height } = {},
}: Picture): ReturnType<typeof sidesOf> | undefined {
  if (width !== undefined && height !== undefined) return sidesOf({ width, height });
  if (!pixels) return undefined;
  return sidesOf(pixels, width ? width / pixels.width : height ? height / pixels.height : USUAL_SCALE);
}

/** Whether it has the pixels to show a number, as against an icon or a rule. */
export function couldShowNumber({ pixels }: Picture): boolean {
  const sides = pixels && sidesOf(pixels);
  return !sides || (sides.long >= FEWEST_PIXELS.long && sides.short >= FEWEST_PIXELS.short);
}

/** Whether it could hold a page, a card or a screen, as against a logo or a seal. */
export function isLarge({ pixels, shown }: Picture): boolean {
  if (!couldShowNumber({ pixels })) return false;
  if (pixels && pixels.width * pixels.height >= SCAN_PIXELS) return true;
  const onPage = sidesOnPage({ pixels, shown });
  // Formats round a size to their own unit.
  return !onPage || (onPage.long * 1.01 >= LARGE.length && onPage.long * onPage.short * 1.01 >= LARGE.area);
}

/** A picture may be shown several times. */
export function keepLargest<Key>(sizes: Map<Key, Size>, key: Key, size: Size): void {
  if (size.width > (sizes.get(key)?.width ?? 0)) sizes.set(key, size);
}

type PictureCount = Pick<ScanSummary, (typeof PICTURE_COUNTS)[number]>;
const PICTURE_COUNTS = ['pictures', 'smallPictures', 'picturesRead'] as const;

/** Adds up a file's pictures. A count is left out while it is 0. */
export class PictureCounts {
  readonly total: { -readonly [Key in keyof PictureCount]: PictureCount[Key] } = {};

  add(more: PictureCount): void {
    for (const key of PICTURE_COUNTS) if (more[key]) this.total[key] = (this.total[key] ?? 0) + more[key];
  }
}

/** What one document shows. Text can be among its pictures: Chromium prints it so under a CSS filter or a reflection. */
export class PictureTally {
  hasText = false;
  /** Those that were not read. */
  readonly counts = { pictures: 0, smallPictures: 0 };
  private hasPicture = false;

  add(picture: Picture): void {
    this.hasPicture = true;
    if (couldShowNumber(picture)) this.counts[isLarge(picture) ? 'pictures' : 'smallPictures']++;
  }

  /** Such as a scanned roster pasted into an empty page. */
  get isOnlyPictures(): boolean {
    return this.hasPicture && !this.hasText;
  }
}
