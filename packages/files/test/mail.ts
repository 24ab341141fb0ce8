export const base64 = (content) => Buffer.from(content).toString('base64').replace(/.{76}/g, '$&\n');

export const part = (headers, content) =>
  `${headers}\nContent-Transfer-Encoding: base64\n\n${base64(content)}`;
export const attachment = (name, content) =>
  part(`Content-Disposition: attachment; filename="${name}"`, content);

/** `headers` come before those that say that it is MIME. */
export function message(parts, headers = 'From: a@example.org') {
  const body = parts.map((each) => `--b\n${each}\n`).join('');
  return `${headers}\nMIME-Version: 1.0\nContent-Type: multipart/mixed; boundary="b"\n\n${body}--b--\n`;
}
