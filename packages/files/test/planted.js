import { generate } from '@taiwan-id/core/generate';

/** The generated number that the fixtures have at a place. */
export function idAt(place) {
  const seed = [...place].reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) | 0, 0);
  return generate({ seed });
}

/** Its last digits are equal, so an OpenDocument sheet stores their boxes as one repeated cell. */
export const BOXED = 'A150000999';
