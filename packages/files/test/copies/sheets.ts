// What a flat OpenDocument spreadsheet shows.

/** Each sheet's rows of `{ text, isFormula }`. */
export function sheetsOf(fods) {
  const within = (xml, name) =>
    [...xml.matchAll(new RegExp(`<table:${name}(?: [^>]*?)?(?:/>|>[^]*?</table:${name}>)`, 'g'))].map(
      ([all]) => all,
    );
  return within(fods.toString(), 'table').map((sheet) =>
    within(sheet, 'table-row')
      .map((line) =>
        within(line, 'table-cell').flatMap((cell) => {
          const text = /<text:p>([^]*)<\/text:p>/.exec(cell)?.[1].replace(/<[^>]*>/g, '');
          const times = Number(/columns-repeated="(\d+)/.exec(cell)?.[1] ?? 1);
          return text ? Array(times).fill({ text, isFormula: cell.includes('table:formula') }) : [];
        }),
      )
      .filter((cells) => cells.length > 0),
  );
}
export const textsOf = (sheets) => sheets.map((rows) => rows.map((cells) => cells.map(({ text }) => text)));
/** LibreOffice computes what has no stored result. */
export const withoutResults = (fods) =>
  fods
    .toString()
    .replace(
      /<table:table-cell[^>]*( table:formula="[^"]*")[^>]*(?<!\/)>[^]*?<\/table:table-cell>/g,
      '<table:table-cell$1/>',
    );
