// Writes dist/index.html: the page, its style and its engine in one file that loads nothing. dist/ocr.html is the
// same with the reader of pictures.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const packages = new Set();

const OCR = 'node_modules/@taiwan-id/ocr/dist';
const APACHE = /Apache License\s+Version 2\.0[^]*?END OF TERMS AND CONDITIONS/;

async function bundle(entry, hasOcr) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: 'es2022',
    charset: 'utf8',
    legalComments: 'none',
    define: { 'process.env.NODE_ENV': '"production"', HAS_OCR: String(hasOcr) },
    alias: hasOcr ? {} : { '@taiwan-id/ocr/browser': './build/no-reader.js' },
    // In place of each package's own, whose paths lead to Node's variants of its modules.
    tsconfigRaw: { compilerOptions: { jsx: 'react-jsx' } },
    metafile: true,
    write: false,
    logLevel: 'error',
  });
  for (const path of Object.keys(metafile.inputs))
    packages.add(/.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0]);
  return outputFiles[0].text;
}

function licences(hasOcr) {
  // Packages whose terms are the same, word for word, share one copy of them under all their copyright notices.
  const noticesByTerms = new Map();
  for (const folder of [...packages].filter(Boolean)) {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) continue;
    const text = readFileSync(join(folder, file), 'utf8');
    const start = Math.max(text.indexOf('Permission is hereby granted'), 0);
    const terms = text
      .slice(start)
      .trim()
      .replace(/(?<=\S) *\r?\n *(?=\S)/g, ' ');
    const notice = `${folder.replace(/.*node_modules\//, '')}\n${text.slice(0, start).trim()}`;
    noticesByTerms.set(terms, (noticesByTerms.get(terms) ?? new Set()).add(notice));
  }
  const texts = Array.from(noticesByTerms, ([terms, notices]) => [...notices, terms].join('\n\n'));
  const noticesOf = (name) =>
    readFileSync(`node_modules/@taiwan-id/files/dist/assets/${name}-NOTICES.txt`, 'utf8');
  return [
    readFileSync('../../LICENSE', 'utf8'),
    ...texts,
    `PDFium\n\n${noticesOf('PDFIUM')}`,
    noticesOf('ZXING').replace(APACHE, 'The Apache License, Version 2.0, which is given above in full.'),
    hasOcr ? readFileSync(`${OCR}/THIRD-PARTY-NOTICES.txt`, 'utf8') : '',
  ]
    .join('\n\n')
    .replaceAll('<', '&lt;');
}

const asData = (id, content) =>
  `<script id="${id}" type="application/octet-stream">${gzipSync(content, { level: id === 'engine' ? 9 : 4 }).toString('base64')}</script>`;

async function writePage(name, hasOcr) {
  const [script, style, engine] = await Promise.all(
    ['src/main.tsx', 'src/style.css', 'src/engine/worker.ts'].map((entry) => bundle(entry, hasOcr)),
  );
  const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const policy = [
    "default-src 'none'",
    "connect-src 'none'",
    `script-src ${hashOf(script)} 'wasm-unsafe-eval'`,
    `style-src ${hashOf(style)}`,
    'worker-src blob:',
    'img-src data:',
    "form-action 'none'",
    "base-uri 'none'",
  ];

  const assets = hasOcr ? readdirSync(`${OCR}/assets`) : [];
  // The engine comes last and is only data, so the page works before it has been read.
  writeFileSync(
    `dist/${name}`,
    `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>taiwan-id</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<div id="root"></div>
<noscript>This page needs JavaScript. 這個頁面需要 JavaScript。</noscript>
<script>${script}</script>
${asData('engine', engine)}${assets.map((asset) => asData(asset, readFileSync(`${OCR}/assets/${asset}`))).join('')}
<template id="licences">${licences(hasOcr)}</template>
</body>
</html>
`,
  );
}

mkdirSync('dist', { recursive: true });
await writePage('index.html', false);
await writePage('ocr.html', true);
