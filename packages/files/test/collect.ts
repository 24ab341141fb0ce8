export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

export async function* streamOf(...chunks) {
  for (const chunk of chunks) yield typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
}
