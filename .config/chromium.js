import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The machine's own browser: the one that a variable names, or the first of some names on the path. */
export function findBrowser(variable, names) {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  const path = process.env[variable] ?? onPath.find(existsSync);
  if (!path) throw new Error(`Install ${names[0]}, or set ${variable} to its path.`);
  return path;
}

/** The options that launch Chromium. */
export function launchOptions() {
  return {
    executablePath: findBrowser('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']),
    args: ['--disable-quic'],
  };
}
