// Draws the pictures in fixtures/. It needs Chromium and pdftoppm, and is run by hand.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchOptions } from '../../../.config/chromium.js';

const folder = join(import.meta.dirname, 'fixtures');
const scratch = mkdtempSync(join(tmpdir(), 'taiwan-id-pictures-'));
mkdirSync(folder, { recursive: true });

function draw(body, flag) {
  const page = join(scratch, 'page.html');
  writeFileSync(
    page,
    `<meta charset="utf-8"><style>@page { size: 480px 320px; margin: 0 }</style><body style="font: 22px 'Noto Sans CJK TC'; margin: 30px">${body}`,
  );
  const flags = ['--headless', '--no-sandbox', '--no-pdf-header-footer', '--window-size=520,500', flag];
  execFileSync(launchOptions().executablePath, [...flags, page], { stdio: 'ignore' });
}

const card = (degrees) =>
  `<div style="width: 300px; margin: 110px 40px; padding: 10px; rotate: ${degrees}deg; background: #dec">範例會員卡（測試資料）<br>證號 A123456789</div>`;
const boxes = [...'A800000014'].map(
  (char) => `<td style="border: 1px solid; width: 34px; text-align: center">${char}`,
);
const form = `身分證字號<table style="border-collapse: collapse; font: inherit"><tr>${boxes.join('')}</table><p>聯絡電話 0912345678`;
draw(card(100), `--screenshot=${folder}/card.jpg`);
draw(card(187), `--screenshot=${folder}/card.webp`);
draw(form, `--screenshot=${folder}/form.png`);
draw(form, `--print-to-pdf=${scratch}/form.pdf`);
const fax = ['-mono', '-tiff', '-tiffcompression', 'ccittfax4', '-singlefile', '-rx', '204', '-ry', '98'];
execFileSync('pdftoppm', [...fax, `${scratch}/form.pdf`, `${folder}/fax`]);
