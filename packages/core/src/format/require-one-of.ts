/** Guards an argument from a JavaScript caller. The message leaves the value out: it might be an ID. */
export function requireOneOf<Value>(name: string, value: Value, allowed: readonly Value[]): Value {
  if (!allowed.includes(value)) throw new TypeError(`${name} must be one of: ${allowed.join(', ')}.`);
  return value;
}
