import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { workFolder } from '../../../e2e/command.ts';
import { LISTEK } from '../../../e2e/listek.ts';
import { FORMATS } from '../../formats/index.ts';

// util-linux's `script` runs a command on a terminal of its own.
const hasScript = /util-linux/.test(spawnSync('script', ['--version']).stdout?.toString() ?? '');

test
  .skipIf(!hasScript)
  .each([...FORMATS.map((format) => `cat --to ${format}`), 'validate --json', 'validate --csv'])(
  'no control character of a record reaches a terminal from `%s`',
  (command) => {
    // XML refuses a record with ESC, but takes the one-byte form of the same command.
    const records = ['\x9b31m', '\x1b]0;x\x07'].map((text) => ({
      leader: '00000nam a2200000 i 4500',
      fields: [{ '001': `red${text}` }],
    }));
    const { cwd } = workFolder({ 'a.json': records.map((record) => JSON.stringify(record)).join('\n') });
    const { stdout } = spawnSync(
      'script',
      ['-qc', `"${process.execPath}" "${LISTEK}" ${command} -q a.json`, '/dev/null'],
      { cwd },
    );
    expect(stdout.toString()).toContain('red');
    expect(stdout.toString()).not.toMatch(/[\0-\x08\x0e-\x1f\x7f-\x9f]/);
  },
);
