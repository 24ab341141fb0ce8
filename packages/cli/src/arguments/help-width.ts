/**
 * Takes the place of yargs's `string-width` in the bundle. That one compiles Unicode tables on every start,
 * for as long again as Node itself takes, and our help is plain ASCII.
 */
export default function helpWidth(text: string): number {
  return text.length;
}
