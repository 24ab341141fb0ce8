/** A number's shape for JSON Schema: runs of a character class, each with its quantifier. */
export type Shape = readonly (readonly [chars: string, quantifier: string])[];

/** White space, and the zero-width characters that come along with a paste. */
export const BLANK: RegExp = /^[\s\u200b-\u200f\u2060]*$/;

export function canonicalPattern(shape: Shape): string {
  return `^${shape.map(([chars, quantifier]) => `[${chars}]${quantifier}`).join('')}$`;
}

/**
 * Matches all that normalising can turn into the shape. It lets any filler through, which is more than
 * `normalize` drops, so that the pattern never refuses what the schema accepts.
 */
export function typedPattern(shape: Shape): string {
  const symbols = new Set(shape.flatMap(([chars]) => chars.match(/\\-|[/.+]/g) ?? []));
  const filler = `[^${asTyped(`0-9A-Z${[...symbols].join('')}`)}]*`;
  return `^${filler}${shape.map(([chars, quantifier]) => `(?:[${asTyped(chars)}]${filler})${quantifier}`).join('')}$`;
}

/** Adds the lower-case and full-width spellings to a character class. */
function asTyped(chars: string): string {
  const bothCases = chars + (chars.match(/[A-Z]-[A-Z]/g) ?? []).join('').toLowerCase();
  // A bare hyphen marks a range; an escaped one is a character.
  const fullWidth = bothCases.replace(/\\-|[^-]/g, (char) =>
    String.fromCharCode(char.charCodeAt(char.length - 1) + 0xfee0),
  );
  return bothCases + fullWidth;
}
