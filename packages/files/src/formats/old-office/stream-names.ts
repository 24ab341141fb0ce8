import type { Stream } from './compound-file.js';

/** A docx, xlsx or pptx with a password, or a presentation with one. */
export function isEncrypted({ name }: Stream): boolean {
  return name === 'EncryptedPackage' || name === 'EncryptedSummary';
}

export function isWorkbook({ name }: Stream): boolean {
  return /^(?:work)?book$/i.test(name);
}

/** A message keeps each property in a stream: `__substg1.0_0037001F` is the subject, in UTF-16. */
export function messageProperty({ name }: Stream): { id: string; type: string } | undefined {
  const [, id, type] = /^__substg1\.0_(\w{4})(\w{4})/.exec(name) ?? [];
  return id && type ? { id, type } : undefined;
}

/** Macros, an equation or a form control: the raw bytes show all the text that they have. */
export function needsNoReader({ folder, name }: Stream): boolean {
  return folder.endsWith('VBA/') || ['Equation Native', 'contents', '\x03OCXNAME'].includes(name);
}
