// The rules again, for the compiler, over the same tables and in the order of `diagnose`.
import type { DIGITS, LETTERS } from '../format/layout.js';
import type { CharsOf } from './chars-of.js';
import type { BY_VALUE, HOLDER_CODES, LENGTH } from './rules.js';

/** The literal if every member of it is valid. Otherwise a type that shows the reason. */
export type Checked<Literal extends string> = [Reason<Literal>] extends [never]
  ? Literal
  : InvalidId<Reason<Literal>>;

/** Not a string type, or passing the sentence itself would compile. */
export interface InvalidId<Why> {
  readonly reason: Why;
  readonly impossible: never;
}

type WrongLength = 'An ID must have exactly 10 characters.';

type Reason<Text extends string> = Text extends unknown
  ? IsLiteral<Text> extends false
    ? 'Expected a string literal. For any other string, use parse.'
    : IsTooLong<Text> extends true
      ? WrongLength
      : FirstMisfit<Text, '', Layout, Text>
  : never;

/** Only a literal makes a required key: `string` and patterns make an index signature. */
type IsLiteral<Text extends string> = Record<never, never> extends Record<Text, never> ? false : true;

type IsTooLong<Text, Count extends unknown[] = []> = Text extends `${string}${infer Rest}`
  ? Count['length'] extends typeof LENGTH
    ? true
    : IsTooLong<Rest, [...Count, 0]>
  : false;

type Position = [allowed: string, description: string];
type DigitAt = [CharsOf<typeof DIGITS>, 'a digit in the range [0 .. 9]'];
// prettier-ignore
type Layout = [
  [CharsOf<typeof LETTERS>, 'an uppercase letter'],
  [CharsOf<typeof HOLDER_CODES>, 'a digit from the set {1, 2, 8, 9}'],
  DigitAt, DigitAt, DigitAt, DigitAt, DigitAt, DigitAt, DigitAt, DigitAt,
];

type FirstMisfit<Text, Seen extends string, Positions, Whole> = Positions extends [
  infer Here extends Position,
  ...infer Later,
]
  ? Text extends `${infer Char}${infer Rest}`
    ? Char extends Here[0]
      ? FirstMisfit<Rest, `${Seen}${Char}`, Later, Whole>
      : `${Seen}[${Char}]${Rest}: the marked character must be ${Here[1]}.`
    : WrongLength
  : WeightedSum<Whole> extends 0
    ? never
    : 'ID has invalid checksum.';

// All arithmetic is modulo 10, so the compiler soon has each of the hundred sums cached.
type Next = [1, 2, 3, 4, 5, 6, 7, 8, 9, 0];
type Plus<Left extends number, Right, Count extends number = 0> = Count extends Right
  ? Left
  : Plus<Next[Left], Right, Next[Count]>;

type ValueOf<
  Char,
  Chars = typeof BY_VALUE,
  Tens extends number = 0,
  Ones extends number = 0,
> = Chars extends `${infer First}${infer Rest}`
  ? Char extends First
    ? { tens: Tens; ones: Ones }
    : ValueOf<Char, Rest, Ones extends 9 ? Next[Tens] : Tens, Next[Ones]>
  : never;

type WeightedSum<Id> = Id extends `${infer Letter}${string}` ? Weigh<Id, 0, ValueOf<Letter>['tens']> : never;

/** Adding the running sum after each of nine characters weighs them 9 down to 1. */
type Weigh<Text, Running extends number, Total extends number> = Text extends `${infer Char}${infer Rest}`
  ? Rest extends ''
    ? Plus<Total, ValueOf<Char>['ones']>
    : Plus<Running, ValueOf<Char>['ones']> extends infer Sum extends number
      ? Weigh<Rest, Sum, Plus<Total, Sum>>
      : never
  : never;
