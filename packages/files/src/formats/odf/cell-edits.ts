// Edits to a cell's opening tag.
import type { XmlEdit } from '../../xml/edits.js';
import type { Attribute } from '../../xml/tag.js';

const FORMULA = /^(?:formula|number-matrix-(?:columns|rows)-spanned)$/;
const VALUE = /^(?:(?:date-|time-|boolean-)?value|currency)$/;

const removalOf = ({ nameStart, end }: Attribute): XmlEdit => ({ start: nameStart, end: end + 1, xml: '' });

/** Leaves a formula's cell with its stored result alone. */
export function editsToValue(attributes: readonly Attribute[]): XmlEdit[] {
  return attributes.filter(({ name }) => FORMULA.test(name)).map(removalOf);
}

/** Makes a cell plain text, so that it shows what its paragraph says. */
export function editsToText(attributes: readonly Attribute[]): XmlEdit[] {
  return attributes.flatMap((attribute) => {
    const { name, start, end } = attribute;
    if (name === 'value-type') return { start, end, xml: 'string' };
    return FORMULA.test(name) || VALUE.test(name) ? removalOf(attribute) : [];
  });
}
