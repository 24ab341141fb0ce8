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

type Letter = CharsOf<typeof LETTERS>;
type Holder = CharsOf<typeof HOLDER_CODES>;
type Digit = CharsOf<typeof DIGITS>;

// A good literal costs one pattern match and cached sums. Only a bad one is walked through.
// prettier-ignore
type Reason<Text extends string> =
  Text extends `${infer A}${infer B}${infer C}${infer D}${infer E}${infer F}${infer G}${infer H}${infer I}${infer J}`
    ? [A, B, C | D | E | F | G | H | I | J] extends [Letter, Holder, Digit]
      ? Add<J, 1, Add<I, 1, Add<H, 2, Add<G, 3, Add<F, 4, Add<E, 5, Add<D, 6, Add<C, 7, Start<A, B>>>>>>>>> extends 0
        ? never
        : 'ID has invalid checksum.'
      : Diagnosis<Text>
    : Diagnosis<Text>;

type WrongLength = 'An ID must have exactly 10 characters.';

/** Only a literal makes a required key: `string` and patterns make an index signature. */
type Diagnosis<Text extends string> =
  Partial<Record<Text, unknown>> extends Record<Text, unknown>
    ? 'Expected a string literal. For any other string, use parse.'
    : IsTooLong<Text> extends true
      ? WrongLength
      : FirstMisfit<Text>;

type IsTooLong<Text, Count extends unknown[] = []> = Text extends `${string}${infer Rest}`
  ? Count['length'] extends typeof LENGTH
    ? true
    : IsTooLong<Rest, [...Count, 0]>
  : false;

type RuleAfter<Seen> = Seen extends ''
  ? [Letter, 'an uppercase letter']
  : Seen extends Letter
    ? [Holder, 'a digit from the set {1, 2, 8, 9}']
    : [Digit, 'a digit in the range [0 .. 9]'];

type FirstMisfit<Text, Seen extends string = ''> = Text extends `${infer Char}${infer Rest}`
  ? Char extends RuleAfter<Seen>[0]
    ? FirstMisfit<Rest, `${Seen}${Char}`>
    : `${Seen}[${Char}]${Rest}: the marked character must be ${RuleAfter<Seen>[1]}.`
  : WrongLength;

// All arithmetic is modulo 10, so there are only a hundred sums for the compiler to work out.
type Next<Value> = [1, 2, 3, 4, 5, 6, 7, 8, 9, 0][Value & number];
type Plus<Left, Right, Count = 0> = Count extends Right ? Left : Plus<Next<Left>, Right, Next<Count>>;

type Start<First, Second> = Add<Second, 8, Add<First, 9, ValueOf<First>['tens']>>;
type Add<Char, Weight, Sum> = Char extends string ? Plus<Sum, Term<Char, Weight>> : never;
type Term<Char, Weight, Count = 0, Sum = 0> = Count extends Weight
  ? Sum
  : Term<Char, Weight, Next<Count>, Plus<Sum, ValueOf<Char>['ones']>>;

type ValueOf<Char, Chars = typeof BY_VALUE, Tens = 0, Ones = 0> = Chars extends `${infer First}${infer Rest}`
  ? Char extends First
    ? { tens: Tens; ones: Ones }
    : ValueOf<Char, Rest, Ones extends 9 ? Next<Tens> : Tens, Next<Ones>>
  : never;
