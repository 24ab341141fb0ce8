import { packTar } from 'modern-tar';

export const tarOf = (files) =>
  packTar(Object.entries(files).map(([name, body]) => ({ header: { name, size: body.length }, body })));
