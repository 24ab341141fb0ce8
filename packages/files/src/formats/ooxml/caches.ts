// Where the parts of an .xlsx keep copies of cells' values.
import { ancestorKeyOf, type FindCache } from '../formulas/caches.js';

export const HAS_CACHES: RegExp = /\/(?:worksheets|tables|charts|drawings|pivotCache)\/[^/]*\.xml$/i;

export const findXlsxCache: FindCache = (path, attribute) => {
  const { names, indexes } = path;
  const [name, parent] = [names.at(-1), names.at(-2)];
  if (attribute === undefined) {
    if (name === 'formula1') return { name: indexes.join(), isJoined: true };
    // A point of a chart's numCache or strCache (ECMA-376 Part 1, 21.2.2.120 and 21.2.2.199), and the field of a text
    // box that is linked to a cell (21.1.2.2.4).
    if (name === 'v' && parent === 'pt')
      return { name: ancestorKeyOf(path, 2), isNumber: names.at(-3) === 'numCache' };
    // The same in the chart types that Excel 2016 added ([MS-ODRAWXML] 2.24).
    if (name === 'pt' && parent === 'lvl')
      return { name: ancestorKeyOf(path, 1), isNumber: names.at(-3) === 'numDim' };
    return name === 't' && parent === 'fld' ? { name: ancestorKeyOf(path, 1) } : undefined;
  }
  // An autoFilter's criteria (18.3.2).
  if (attribute === 'val' && (name === 'filter' || name === 'customFilter'))
    return { name: ancestorKeyOf(path, 1) };
  if (name === 'sharedItems' && /^m(?:in|ax)Value$/.test(attribute))
    return { name: indexes.join(), isNumber: true, isKey: true };
  if (attribute !== 'v' || (name !== 's' && name !== 'n')) return undefined;
  // A pivot cache has a field's values in its sharedItems (18.10.1.90), or at the same position in each record, `r`.
  const isNumber = name === 'n';
  return parent === 'r'
    ? { name: `field ${indexes.at(-1)!}`, isNumber }
    : { name: ancestorKeyOf(path, 1), isNumber, isKey: true };
};
