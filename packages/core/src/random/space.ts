import type { Layout } from '../format/layout.js';
import { draw } from './draw.js';
import type { RandomGenerator } from './generator.js';

/** The most that one draw can choose among. */
const LARGEST_SIZE = 2 ** 30;

/** Some numbers, in sorted order. Where they are too many to index, an index stands for a prefix. */
export interface Space<Value extends string = string> {
  readonly size: number;
  readonly at: (index: number, rng: RandomGenerator) => Value;
}

/** All the texts that fit a layout. The index picks as long a prefix as it can, and `rng` the rest. */
export function layoutSpace<Value extends string>(layout: Layout): Space<Value> {
  let size = 1;
  let indexed = 0;
  for (const { length } of layout) {
    if (size * length > LARGEST_SIZE) break;
    size *= length;
    indexed++;
  }
  return {
    size,
    at(index, rng) {
      let text = '';
      for (const alphabet of layout.slice(0, indexed).reverse()) {
        text = alphabet.charAt(index % alphabet.length) + text;
        index = Math.floor(index / alphabet.length);
      }
      for (const alphabet of layout.slice(indexed)) text += alphabet.charAt(draw(rng, alphabet.length));
      return text as Value;
    },
  };
}
