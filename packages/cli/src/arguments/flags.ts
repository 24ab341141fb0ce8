import type { Options } from 'yargs';

/** How to declare a flag to yargs, and how to read the value that yargs found for it. */
interface Flag<Value> {
  readonly declaration: Options;
  /** Throws if the value is not allowed. */
  readonly read: (found: unknown, name: string) => Value;
}

export type Flags = Record<string, Flag<unknown>>;
export type ValuesOf<Declared extends Flags> = {
  [Name in keyof Declared]: ReturnType<Declared[Name]['read']>;
};

export function toggle(describe: string, byDefault = false): Flag<boolean> {
  return {
    declaration: { type: 'boolean', describe, ...(byDefault && { default: true }) },
    read: (found) => found === true,
  };
}

/** Every value stays text until we convert it: yargs would round a large seed. */
export function texts(describe: string): Flag<string[]> {
  return {
    declaration: { type: 'string', requiresArg: true, describe },
    read(found, name) {
      const values: unknown[] = found === undefined ? [] : [found].flat();
      if (values.every((value) => typeof value === 'string')) return values;
      throw new Error(`--${name} needs a value.`);
    },
  };
}

export function text(describe: string): Flag<string | undefined> {
  return convert(describe, 'text', (value) => value);
}

export function integer(describe: string): Flag<bigint | undefined> {
  return convert(describe, 'an integer', (value) => (/^-?\d+$/.test(value) ? BigInt(value) : undefined));
}

/** One of some names, in any case. */
export function named<Value>(describe: string, values: Record<string, Value>): Flag<Value | undefined> {
  const names = Object.keys(values).join(', ');
  return convert(
    `${describe}: ${names}`,
    `one of: ${names}`,
    (value) => Object.entries(values).find(([name]) => name.toLowerCase() === value.toLowerCase())?.[1],
  );
}

export function choice<Value extends string>(
  describe: string,
  values: readonly Value[],
): Flag<Value | undefined> {
  return named(describe, Object.fromEntries(values.map((value) => [value, value])));
}

export function convert<Value>(
  describe: string,
  expected: string,
  parse: (value: string) => Value | undefined,
): Flag<Value | undefined> {
  const all = texts(describe);
  return {
    declaration: all.declaration,
    read(found, name) {
      const [given, repeated] = all.read(found, name);
      if (repeated !== undefined) throw new Error(`--${name} was given more than once.`);
      if (given === undefined) return undefined;
      const value = parse(given);
      if (value === undefined) throw new Error(`--${name} must be ${expected}.`);
      return value;
    },
  };
}
