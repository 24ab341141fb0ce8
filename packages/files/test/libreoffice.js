import { execFileSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** With a profile of its own, so that an open LibreOffice is left alone. */
export function convert(paths, format, folder) {
  const profile = `-env:UserInstallation=${pathToFileURL(join(tmpdir(), 'taiwan-id-libreoffice')).href}`;
  execFileSync('soffice', [profile, '--headless', '--convert-to', format, '--outdir', folder, ...paths], {
    stdio: 'pipe',
  });
}
