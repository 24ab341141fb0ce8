import { UsageError } from '../arguments/flags.js';

export interface FormatFlags<Format extends string> {
  readonly format: Format | undefined;
  readonly json: boolean;
}

/** `--json` means `--format json`. */
export function formatIn<Format extends string>({
  format,
  json,
}: FormatFlags<Format>): Format | 'json' | 'text' {
  if (json && format !== undefined && format !== 'json')
    throw new UsageError((usage) => usage.conflict('--json', `--format ${format}`));
  return format ?? (json ? 'json' : 'text');
}
