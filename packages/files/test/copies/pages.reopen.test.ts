// Chromium and LibreOffice write twin PDFs. poppler must draw their copies alike, and find the same in them.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { launchOptions } from '../../../../.config/chromium.js';
import { barcode } from '../barcodes.js';
import { converted } from './office.js';
import { casesOf, people, scratchFolder } from './twins.js';

const scratch = scratchFolder();
const run = (program, ...args) => execFileSync(program, args, { maxBuffer: 1e8 });
const cases = casesOf(people, 1);
const ids = cases.flatMap(({ twins }) => twins.map(([id]) => id));
const OTHER = 'Admission ticket';

// In a process of its own, on the built package.
const REDACT = `import { readFileSync, createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { redact } from '${new URL('../../dist/index.js', import.meta.url)}';
let redrawn = [];
await pipeline(redact(readFileSync(process.argv[1]), { onRedrawn: (pages) => (redrawn = pages) }), createWriteStream(process.argv[2]));
console.log(JSON.stringify(redrawn));`;

let count = 0;
/** All that poppler gets from a copy. */
function seenIn(original) {
  const folder = join(scratch, String(count++));
  mkdirSync(folder);
  const path = `${folder}.pdf`;
  writeFileSync(`${folder}-original.pdf`, original);
  const redrawn = JSON.parse(
    run(process.execPath, '--input-type=module', '-e', REDACT, `${folder}-original.pdf`, path),
  );
  run('qpdf', '--check', path);
  run('pdfimages', path, join(folder, 'picture'));
  const pictures = readdirSync(folder).map((name) => readFileSync(join(folder, name)));
  const text = run('pdftotext', '-raw', path, '-').toString().replace(/\s/g, '');
  const words = run('pdftotext', path, '-').toString().replace(/\s+/g, ' ').trim();
  return { redrawn, text, words, pixels: Buffer.concat([run('pdftoppm', '-r', '150', path), ...pictures]) };
}

function expectAlike(files, way) {
  for (const [index, { masked }] of cases.entries()) {
    const [one, other] = [seenIn(files[index * 2]), seenIn(files[index * 2 + 1])];
    expect(one.redrawn).toEqual(way === 'edited' ? [] : [1]);
    expect(one.text).toBe(other.text);
    expect(one.text).toContain(OTHER.replace(' ', ''));
    expect(one.text).toMatch(new RegExp([...masked[0]].map((char) => `[${char}]+`).join('')));
    expect(one.pixels.equals(other.pixels)).toBe(true);
  }
}

describe('Chromium', () => {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch(launchOptions());
  });
  afterAll(() => browser.close());

  const styled = (style) => (id) =>
    `<p>Holder <span style="display: inline-block; ${style}">${id}</span> may enter.`;
  const boxed = (style) => (id) =>
    `<table border style="border-collapse: collapse; ${style}"><tr>${[...id].map((char) => `<td width=30 align=center>${char}`).join('')}</table>`;
  const beside = (format, kind, style) => async (id) => {
    const { png, svg } = await barcode(format === 'QRCode' ? `https://example.com/?id=${id}` : id, format);
    const source =
      kind === 'png'
        ? `image/png;base64,${png.toString('base64')}`
        : `image/svg+xml,${encodeURIComponent(svg)}`;
    return `<div style="width: 400px; margin: 90px 0; ${style}"><img src="data:${source}"><br>${id}</div>`;
  };

  test('a redrawn page can be searched for its words and its masks', async () => {
    const page = await browser.newPage();
    const stroked = `Stroked ${ids[0]} by Wall`;
    await page.setContent(
      `<body style="font: 20px DejaVu Sans"><p>It certifies the office<p style="-webkit-text-stroke: 1px red; font: 30px DejaVu Serif">${stroked}<p style="text-shadow: 2px 2px 4px">${ids[0]}`,
    );
    const { redrawn, words } = seenIn(await page.pdf());
    const [mask] = cases[0].masked;
    expect([redrawn, words]).toEqual([[1], `It certifies the office Stroked ${mask} by Wall ${mask}`]);
  });

  test.each([
    ['plain text', 'edited', styled('')],
    ['a highlight and an underline', 'edited', styled('background: #fe8; text-decoration: underline')],
    ['a half-clear highlight', 'edited', styled('background: #f008')],
    ['a turn', 'edited', styled('margin: 50px; transform: rotate(30deg)')],
    ['boxes', 'edited', boxed('')],
    ['a hard shadow', 'edited', styled('text-shadow: 5px 7px 0 #888')],
    ['boxes with hard shadows', 'edited', boxed('text-shadow: 3px 7px 0 #888')],
    // Chromium draws such a font a glyph at a time, as Type 3.
    [
      'a stroke on a Chinese font',
      'edited',
      styled("font-family: 'Noto Sans CJK TC'; -webkit-text-stroke: 0.3px"),
    ],
    ['a white shadow', 'redrawn', styled('text-shadow: 0 1px 1px #fff')],
    ['a soft shadow', 'redrawn', styled('text-shadow: 2px 2px 3px #444')],
    ['a faint glow', 'redrawn', styled('text-shadow: 0 0 8px #0003')],
    ['a soft shadow that lies apart', 'redrawn', styled('text-shadow: 20px 40px 2px #444')],
    [
      'two soft shadows, turned',
      'redrawn',
      styled('margin: 50px; transform: rotate(-35deg); text-shadow: 9px 9px 2px red, -9px -9px 2px blue'),
    ],
    ['boxes with soft shadows', 'redrawn', boxed('text-shadow: 4px 9px 2px #444')],
    ['a stroked outline', 'redrawn', styled('-webkit-text-stroke: 1px red')],
    [
      'a thick outline with a hard shadow',
      'redrawn',
      styled('-webkit-text-stroke: 3px red; text-shadow: 6px 8px 0 #888'),
    ],
    ['an outline in the colour of the paper', 'redrawn', styled('-webkit-text-stroke: 1px white')],
    [
      'a shadow on text that runs downwards',
      'redrawn',
      styled('writing-mode: vertical-rl; text-shadow: 6px 6px 2px #444'),
    ],
    ['a Code 39 picture', 'redrawn', beside('Code39', 'png', '')],
    [
      'a Code 39 drawing, on its side',
      'redrawn',
      beside('Code39', 'svg', 'transform: rotate(90deg) scale(0.5)'),
    ],
    [
      'a Code 39 drawing that leans',
      'redrawn',
      beside('Code39', 'svg', 'transform: rotate(40deg) scale(0.6)'),
    ],
    ['a QR code', 'redrawn', beside('QRCode', 'png', '')],
  ])('%s: %s', async (_, way, bodyOf) => {
    const page = await browser.newPage();
    const files = [];
    for (const id of ids) {
      await page.setContent(
        `<body style="font: 22px 'DejaVu Sans'; margin: 40px"><h3>${OTHER}</h3>${await bodyOf(id)}`,
      );
      files.push(await page.pdf({ format: 'A5', landscape: true, printBackground: true }));
    }
    await page.close();
    expectAlike(files, way);
  });
});

describe('LibreOffice', () => {
  const NAMESPACES = 'office style text draw:drawing svg:svg-compatible fo:xsl-fo-compatible'
    .split(' ')
    .map((each) => each.split(':'))
    .map(([prefix, name = prefix]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
    .concat('xmlns:loext="urn:org:documentfoundation:names:experimental:office:xmlns:loext:1.0"')
    .join(' ');
  const slide = ({ shape = '', text = '', place = 'svg:x="2cm" svg:y="5cm"', lines = 0, picture }, id) =>
    `<?xml version="1.0"?><office:document ${NAMESPACES} office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.presentation"><office:automatic-styles>
<style:style style:name="s" style:family="graphic"><style:graphic-properties draw:fill="none" draw:stroke="none" ${shape}/><style:text-properties fo:font-family="DejaVu Sans" fo:font-size="24pt" ${text}/></style:style></office:automatic-styles>
<office:body><office:presentation><draw:page><draw:frame svg:x="2cm" svg:y="1cm" svg:width="16cm" svg:height="1cm"><draw:text-box><text:p>${OTHER}</text:p></draw:text-box></draw:frame>
<draw:frame draw:style-name="s" ${place} svg:width="16cm" svg:height="2cm"><draw:text-box>${'<text:p>One more line</text:p>'.repeat(lines)}<text:p>Holder ${id} may enter</text:p></draw:text-box></draw:frame>
${picture ? `<draw:frame svg:x="2cm" svg:y="8cm" svg:width="9cm" svg:height="2cm"><draw:image><office:binary-data>${picture}</office:binary-data></draw:image></draw:frame>` : ''}</draw:page></office:presentation></office:body></office:document>`;
  const shadow = (offset, blur) =>
    `draw:shadow="visible" draw:shadow-offset-x="${offset}" draw:shadow-offset-y="${offset}" draw:shadow-color="#444444" loext:shadow-blur="${blur}"`;
  const SLIDES = [
    ['plain text', 'edited', {}],
    ['a hard shadow', 'edited', { text: 'fo:text-shadow="1pt 1pt"' }],
    ['an outline', 'edited', { text: 'style:text-outline="true"' }],
    ['a turn', 'edited', { place: 'draw:transform="rotate(0.4) translate(3cm 12cm)"' }],
    ['a soft shadow', 'redrawn', { shape: shadow('0.2cm', '0.1cm') }],
    ['a soft shadow of six lines', 'redrawn', { shape: shadow('0.5cm', '0.1cm'), lines: 5 }],
    [
      'a soft shadow, turned',
      'redrawn',
      { shape: shadow('0.3cm', '0.1cm'), place: 'draw:transform="rotate(0.4) translate(3cm 12cm)"' },
    ],
    ['a barcode', 'redrawn', { format: 'Code39' }],
  ];
  let files;
  beforeAll(async () => {
    const sources = [];
    for (const [, , look] of SLIDES) {
      for (const id of ids) {
        const picture = look.format && (await barcode(id, look.format)).png.toString('base64');
        sources.push(slide({ ...look, picture }, id));
      }
    }
    files = converted(sources, 'fodp', 'pdf', scratch);
  });

  test.each(SLIDES.map(([name, way], index) => [name, way, index * ids.length]))('%s: %s', (_, way, first) =>
    expectAlike(files.slice(first, first + ids.length), way),
  );
});
