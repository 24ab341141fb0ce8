import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  );
  const path = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!path) throw new Error('Install Chromium, or set CHROMIUM to its path.');
  return path;
}

/** Playwright's options for the machine's own Chromium. */
export function launchOptions() {
  return { executablePath: findChromium(), args: ['--disable-quic'] };
}
