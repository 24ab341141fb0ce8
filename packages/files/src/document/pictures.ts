// Which pictures a person should be told to look at, or a reader be given.

/** In pixels, or in points for the size at which a picture is shown. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Picture {
  /** Missing where it cannot be told, as for a video. */
  readonly pixels?: Size | undefined;
  readonly shown?: Size | undefined;
}

/** An ID card, on a screen or on paper, with a little to spare. */
const CARD = { pixels: { long: 300, short: 190 }, shown: { long: 140, short: 85 } };
/** Seals, badges and QR codes are square. No card, page or screen is, so only a very large square counts. */
const SQUARE = { ratio: 1.15, pixels: 900 };
/** A strip this much longer than it is high is a banner or a rule, unless it is high enough for many lines. */
const STRIP = { ratio: 2.6, pixels: 400 };
/** A whole scan or photo, which can be enlarged however small it is shown. */
const SCAN = { pixels: 1_500_000, ratio: 1.9 };

function sidesOf({ width, height }: Size): { long: number; short: number } {
  return { long: Math.max(width, height), short: Math.min(width, height) };
}

/** Whether it could hold a page, a card or a screen, as against a logo, a seal or a rule. */
export function isLarge({ pixels, shown }: Picture): boolean {
  const onPaper = shown && sidesOf(shown);
  const isShownSmall = onPaper && (onPaper.long < CARD.shown.long || onPaper.short < CARD.shown.short);
  if (!pixels) return !isShownSmall;
  const { long, short } = sidesOf(pixels);
  if (long < CARD.pixels.long || short < CARD.pixels.short) return false;
  if (long < short * SQUARE.ratio) return long >= SQUARE.pixels && !isShownSmall;
  if (long > short * STRIP.ratio && short < STRIP.pixels) return false;
  return !isShownSmall || (long * short >= SCAN.pixels && long < short * SCAN.ratio);
}

/** A picture may be shown several times. */
export function keepLargest<Key>(sizes: Map<Key, Size>, key: Key, size: Size): void {
  if (size.width > (sizes.get(key)?.width ?? 0)) sizes.set(key, size);
}

/** What one document shows. */
export class Showing {
  hasText = false;
  /** The large pictures. */
  pictures = 0;
  private hasPicture = false;

  add(picture: Picture): void {
    this.hasPicture = true;
    this.pictures += Number(isLarge(picture));
  }

  /** Such as a scanned roster pasted into an empty page. */
  get isOnlyPictures(): boolean {
    return this.hasPicture && !this.hasText;
  }
}
