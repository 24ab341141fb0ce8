// Made-up scans, photos and screenshots, drawn by Chromium. No real person's picture is in them.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateMany } from '@taiwan-id/core/generate';

export interface Picture {
  readonly kind: 'printed' | 'boxed' | 'none';
  readonly path: string;
  readonly numbers: readonly string[];
}

const FONTS = { serif: "'Noto Serif CJK TC'", sans: "'Noto Sans CJK TC'", mono: 'monospace' };
/** A4, in CSS pixels. */
const PAGE = [794, 1123] as const;
const GRAIN =
  '<svg style="position: fixed; inset: 0; opacity: 0.18" width="100%" height="100%"><filter id="grain"><feTurbulence type="fractalNoise" baseFrequency="0.9"/></filter><rect width="100%" height="100%" filter="url(#grain)"/></svg>';

interface Look {
  readonly font: keyof typeof FONTS;
  readonly dpi: number;
  readonly degrees: number;
  readonly size?: readonly [number, number];
}

export function* drawPictures(folder: string): Generator<Picture> {
  const all = generateMany({ count: Infinity, seed: 23 })[Symbol.iterator]();
  const next = (): string => all.next().value as string;
  const take = (count: number): string[] => Array.from({ length: count }, next);
  const digits = (count: number): string => (next().slice(2) + next().slice(2)).slice(0, count);
  const table = (header: string, cells: readonly string[]): string =>
    `<table border="1" style="border-collapse: collapse; font: inherit" cellpadding="4"><tr><td>序號<td>姓名<td>${header}<td>電話<td>地址${cells.map((cell, row) => `<tr><td>${row + 1}<td>測試員<td>${cell}<td>09${digits(8)}<td>臺北市中正區測試路${digits(2)}號`).join('')}</table>`;
  let count = 0;
  const draw = (
    kind: Picture['kind'],
    numbers: string[],
    body: string,
    { font, dpi, degrees, size = PAGE }: Look,
  ): Picture => {
    const [page, path] = [join(folder, 'picture.html'), join(folder, `picture-${++count}.jpg`)];
    const style = `font: 14px ${FONTS[font]}; color: #222; filter: blur(0.4px); rotate: ${degrees}deg`;
    writeFileSync(
      page,
      `<meta charset="utf-8"><body style="display: grid; place-items: center; height: 85vh; overflow: hidden"><div style="${style}">${body}</div>${GRAIN}`,
    );
    const flags = [
      '--headless',
      '--no-sandbox',
      `--window-size=${size.join()}`,
      `--force-device-scale-factor=${dpi / 96}`,
    ];
    execFileSync(process.env.CHROMIUM ?? 'chromium', [...flags, `--screenshot=${path}`, page], {
      stdio: 'ignore',
    });
    return { kind, path, numbers };
  };

  const looks: Look[] = [
    { font: 'serif', dpi: 150, degrees: 1.5 },
    { font: 'sans', dpi: 200, degrees: 89 },
    { font: 'serif', dpi: 300, degrees: 181 },
    { font: 'mono', dpi: 120, degrees: -2 },
    { font: 'sans', dpi: 96, degrees: 0, size: [1366, 900] },
  ];
  for (const look of looks) {
    const numbers = take(20);
    yield draw('printed', numbers, table('身分證字號', numbers), look);
    const codes = Array.from({ length: 20 }, (_, row) => `${row % 2}${'1289'.charAt(row % 4)}${digits(8)}`);
    yield draw('none', [], table('訂單編號', codes), look);
  }
  for (const degrees of [7, -20, 95, 170]) {
    const numbers = take(1);
    const card = `<div style="padding: 30px; background: #cdb; font-size: 24px">範例俱樂部會員卡<p>姓名 測試員<p>證號 <b style="color: #a22">${numbers.join()}</b></div>`;
    yield draw('printed', numbers, card, { font: 'sans', dpi: 192, degrees, size: [800, 640] });
  }
  for (const look of looks.slice(0, 4)) {
    const numbers = take(8);
    const rows = numbers.map(
      (number, row) =>
        `<p>姓名：測試員<table style="border-collapse: ${row % 3 ? 'collapse' : 'separate'}; font: inherit"><tr><td>身分證字號&emsp;${Array.from(number, (char) => `<td style="border: 1px solid; width: ${18 + row * 2}px; text-align: center">${char}`).join('')}</table>`,
    );
    yield draw('boxed', numbers, rows.join(''), look);
  }
}
