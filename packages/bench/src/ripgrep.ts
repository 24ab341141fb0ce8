import { rgPath } from '@vscode/ripgrep';
import type { CommandLine } from './measure.js';

/** It checks neither boundaries nor check digits, and finds only ASCII. */
const PATTERN = '[A-Za-z][1289][0-9]{8}';

export function ripgrep(...args: string[]): CommandLine {
  return [rgPath, '-no', PATTERN, ...args];
}

/** Runs `extract`, in which `{}` is a file, on each file of a folder, on all cores, and pipes the text to ripgrep. */
export function ripgrepAfter(extract: string, folder: string): CommandLine {
  return [
    'sh',
    '-c',
    `find "$1" -type f | xargs -P "$(nproc)" -I {} ${extract} | "$0" -no '${PATTERN}'`,
    rgPath,
    folder,
  ];
}
