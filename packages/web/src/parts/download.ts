const ROWS_A_TURN = 1000;

export function download(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, 60_000);
}

/** Lets the page draw between batches of rows. */
export async function csvOf<Item>(
  header: string,
  items: readonly Item[],
  toRow: (item: Item) => string,
): Promise<Blob> {
  const chunks = [header];
  for (let at = 0; at < items.length; at += ROWS_A_TURN) {
    chunks.push(
      items
        .slice(at, at + ROWS_A_TURN)
        .map(toRow)
        .join(''),
    );
    await new Promise((resolve) => setTimeout(resolve));
  }
  return new Blob(chunks, { type: 'text/csv' });
}
