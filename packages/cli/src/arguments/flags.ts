import type { Options } from 'yargs';
import { CommandError } from '../errors.js';
import type { Usage } from '../messages/usage.js';

/** Text that is chosen once the language is known. */
export type UsageText = (usage: Usage) => string;

/** How to declare a flag to yargs, and how to read the value that yargs found for it. */
export interface Flag<Value> {
  readonly declaration: Options;
  readonly describe: UsageText;
  /** The values to complete. yargs is not told of them, since it would refuse another case. */
  readonly choices?: readonly string[];
  /** Whether `--no-` before its name is offered in completion. */
  readonly hasNegation?: boolean;
  /** Throws if the value is not allowed. */
  readonly read: (found: unknown, name: string) => Value;
}

export type Flags = Record<string, Flag<unknown>>;
export type ValuesOf<Declared extends Flags> = {
  [Name in keyof Declared]: ReturnType<Declared[Name]['read']>;
};
type Topic = keyof Usage['flags'];

/** The command line is wrong, so the message ends by pointing to the help. */
export class UsageError extends CommandError {
  constructor(textOf: UsageText) {
    super(({ usage }) => textOf(usage));
  }
}

export function toggle(topic: Topic, byDefault = false): Flag<boolean> {
  return {
    declaration: { type: 'boolean', ...(byDefault && { default: true }) },
    describe: (usage) => usage.flags[topic],
    hasNegation: byDefault,
    read: (found) => found === true,
  };
}

/** On, off or not given, which are three different things. */
export function optionalToggle(topic: Topic): Flag<boolean | undefined> {
  return { ...toggle(topic), read: (found) => found as boolean | undefined, hasNegation: true };
}

export function withShortName<Value>(alias: string, flag: Flag<Value>): Flag<Value> {
  return { ...flag, declaration: { ...flag.declaration, alias } };
}

/** Every value stays text until we convert it: yargs would round a large seed. */
export function texts(topic: Topic): Flag<string[]> {
  return {
    declaration: { type: 'string', requiresArg: true },
    describe: (usage) => usage.flags[topic],
    read(found, name) {
      const values: unknown[] = found === undefined ? [] : [found].flat();
      if (values.every((value) => typeof value === 'string')) return values;
      throw new UsageError((usage) => usage.needsValue(name));
    },
  };
}

export function text(topic: Topic): Flag<string | undefined> {
  const all = texts(topic);
  return {
    ...all,
    read(found, name) {
      const [given, repeated] = all.read(found, name);
      if (repeated !== undefined) throw new UsageError((usage) => usage.givenTwice(name));
      return given;
    },
  };
}

export function convert<Value>(
  topic: Topic,
  expected: UsageText,
  parse: (value: string) => Value | undefined,
): Flag<Value | undefined> {
  const one = text(topic);
  return {
    ...one,
    read(found, name) {
      const given = one.read(found, name);
      if (given === undefined) return undefined;
      const value = parse(given);
      if (value === undefined) throw new UsageError((usage) => usage.mustBe(`--${name}`, expected(usage)));
      return value;
    },
  };
}

export function integer(topic: Topic): Flag<bigint | undefined> {
  return convert(
    topic,
    (usage) => usage.anInteger,
    (value) => (/^-?\d+$/.test(value) ? BigInt(value) : undefined),
  );
}

/** One of some names, in any case. */
export function named<Value>(topic: Topic, values: Record<string, Value>): Flag<Value | undefined> {
  const names = Object.keys(values);
  return {
    ...convert(
      topic,
      (usage) => usage.oneOf(names),
      (value) => findIgnoringCase(values, value),
    ),
    describe: (usage) => usage.withChoices(usage.flags[topic], names),
    choices: names,
  };
}

export function findIgnoringCase<Value>(values: Record<string, Value>, wanted: string): Value | undefined {
  return Object.entries(values).find(([name]) => name.toLowerCase() === wanted.toLowerCase())?.[1];
}

export function choice<const Value extends string>(
  topic: Topic,
  values: readonly Value[],
): Flag<Value | undefined> {
  return named(topic, Object.fromEntries(values.map((value) => [value, value])));
}

/** A `choice` that may be repeated. */
export function choices<const Value extends string>(topic: Topic, values: readonly Value[]): Flag<Value[]> {
  const one = choice(topic, values);
  return {
    ...one,
    read: (found, name) =>
      texts(topic)
        .read(found, name)
        .map((each) => one.read(each, name)!),
  };
}

const UNITS: Readonly<Partial<Record<string, number>>> = { '': 1, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30 };

/** `NAME=VALUE`, repeated. A value may end in KiB, MiB or GiB, or in their first letter. */
export function amounts<Name extends string>(
  topic: Topic,
  names: readonly Name[],
): Flag<Partial<Record<Name, number>> | undefined> {
  const all = texts(topic);
  return {
    ...all,
    read(found, flag) {
      const entries = all.read(found, flag).map((text) => {
        const [, name, digits, unit = ''] =
          /^(\w+)=(\d+(?:\.\d+)?(?:e\d+)?|Infinity)(?:([kmg])(?:ib)?)?$/i.exec(text) ?? [];
        const value = Number(digits) * UNITS[unit.toLowerCase()]!;
        if (!names.includes(name as Name) || Number.isNaN(value))
          throw new UsageError((usage) => usage.mustBe(`--${flag}`, usage.aLimit(usage.oneOf(names))));
        return [name, value];
      });
      return entries.length > 0 ? (Object.fromEntries(entries) as Record<Name, number>) : undefined;
    },
  };
}
