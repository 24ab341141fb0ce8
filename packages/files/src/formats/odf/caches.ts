// Where a spreadsheet keeps copies of cells' values: in filters (OpenDocument 1.3 Part 3, 9.5.5 and 9.5.6), the members
// of data pilot tables (9.6.12), and charts (11.1).
import { ancestorKeyOf, type FindCache } from '../formulas/caches.js';

export const findOdsCache: FindCache = (path, attribute) => {
  const { names, indexes } = path;
  const name = names.at(-1);
  if (attribute === 'value' && name === 'filter-condition') return { name: indexes.join() };
  if (attribute === 'value' && name === 'filter-set-item') return { name: ancestorKeyOf(path, 1) };
  if (attribute === 'name' && name === 'data-pilot-member')
    return { name: ancestorKeyOf(path, 1), isKey: true };
  if (attribute === 'condition' && name === 'content-validation')
    return { name: indexes.join(), isJoined: true };
  const isValue = attribute === 'value' && name === 'table-cell';
  if (!(isValue || (attribute === undefined && name === 'p')) || !names.includes('chart')) return undefined;
  // A chart's own table has a column for each series, and their names in its first row.
  const cell = names.lastIndexOf('table-cell');
  if (cell < 0) return undefined;
  const series = names[cell - 2] === 'table-header-rows' ? 'names' : indexes[cell]!;
  return { name: `${indexes.slice(0, cell - 2).join()} ${series} ${attribute ?? ''}`, isNumber: isValue };
};
