const ROWS_A_TURN = 1000;

export function download(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, 60_000);
}

/** Lets the page draw between batches of rows. */
export async function downloadCsv<Item>(
  name: string,
  header: string,
  items: readonly Item[],
  toRow: (item: Item) => string,
): Promise<void> {
  const pieces = [header];
  for (let at = 0; at < items.length; at += ROWS_A_TURN) {
    pieces.push(
      items
        .slice(at, at + ROWS_A_TURN)
        .map(toRow)
        .join(''),
    );
    await new Promise((resolve) => setTimeout(resolve));
  }
  download(new Blob(pieces, { type: 'text/csv' }), name);
}
