import { execFileSync } from 'node:child_process';
import { BIN, cli } from '../../test/harness.js';

const inShell = async (args, SHELL) => (await cli(args, '', { env: { SHELL } })).stdout;

test.each([
  ['bash', /^complete .* -F /m],
  ['zsh', /^#compdef taiwan-id/],
  ['fish', /^complete -c /m],
])("%s's script is given when it is named, or else is the login shell", async (shell, mark) => {
  const script = await inShell('completion', `/usr/bin/${shell}`);
  expect(script).toMatch(mark);
  for (const other of ['/bin/bash', '/bin/zsh', undefined])
    expect(await inShell(`completion ${shell}`, other)).toBe(script);
});

test.each([
  ['de', 'decode'],
  ['help de', 'decode'],
  ['scan --re', '--reveal'],
  ['scan --no', '--no-legacy --no-spaced --no-embedded'],
  ['validate --kind b', 'business'],
  ['check a.csv --kind d', 'donation-code'],
  ['generate --issuer ', 'household-registration-office national-immigration-agency'],
  ['generate --category m', 'mainland'],
  ['generate --gender=f', '--gender=female'],
  ['generate --gender =', 'male female'],
  ['generate --gender = f', 'female'],
  ['--language zh-', 'zh-TW'],
  ['completion z', 'zsh'],
  ['scan ', ''],
  ['redact --output ', ''],
])('%j completes to %j', async (words, expected) => {
  const lines = await inShell(`--get-yargs-completions taiwan-id ${words}`, 'bash');
  expect(lines.split('\n').join(' ').trim()).toBe(expected);
});

test('zsh and fish are given descriptions, each in its own way', async () => {
  expect(await inShell('--get-yargs-completions taiwan-id gen', 'zsh')).toMatch(/^generate:Make/);
  expect(await inShell('--get-yargs-completions taiwan-id gen', 'fish')).toMatch(/^generate\tMake/);
});

test("bash's script works where zsh is the login shell", async () => {
  const session = `taiwan-id() { "$NODE" "$BIN" "$@"; }
    ${await inShell('completion bash')}
    COMP_WORDS=(taiwan-id gen --unique) COMP_CWORD=1
    _taiwan_id
    echo "\${COMPREPLY[@]}"`;
  const env = { ...process.env, SHELL: '/bin/zsh', NODE: process.execPath, BIN };
  expect(execFileSync('bash', ['-c', session], { env, encoding: 'utf8' })).toBe('generate\n');
});
