import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, lstatSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { BOOK, workFolder } from '../../../e2e/command.ts';
import { LISTEK } from '../../../e2e/listek.ts';

describe('the output of a command', () => {
  it.each([
    'listek cat book -o ./book',
    'ln -s book link && listek cat book -o link',
    'ln book twin && listek cat book -o twin',
    'listek cat - -o book < book',
    'listek cat book >> book',
    'listek convert book -o out --report book',
  ])('never goes over an input: %s', (script) => {
    const { shell, read, names } = workFolder({ book: BOOK });
    expect(shell(script)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('would overwrite the input'),
    });
    expect(read('book')).toBe(BOOK);
    expect(names().filter((name) => !['link', 'twin'].includes(name))).toEqual(['book']);
  });

  it('never shares a file with the report', () => {
    const { listek, names } = workFolder({ book: BOOK });
    expect(listek('convert book -o out --report ./out').stderr).toContain('Two outputs');
    expect(names()).toEqual(['book']);
  });

  it('replaces the file behind a link and keeps its permissions', () => {
    const { cwd, shell, read } = workFolder({ book: BOOK, old: 'old' });
    shell('chmod 600 old && ln -s old link && listek cat book -o link');
    expect(read('old')).toBe(BOOK);
    expect(lstatSync(join(cwd, 'link')).isSymbolicLink()).toBe(true);
    expect(statSync(join(cwd, 'old')).mode & 0o777).toBe(0o600);
  });

  it('adds to a file that the shell opened, instead of replacing it', () => {
    const { shell, read } = workFolder({ book: BOOK, log: 'earlier\n' });
    shell('listek cat book -o /dev/stdout >> log');
    expect(read('log')).toBe(`earlier\n${BOOK}`);
  });

  it('names a folder that does not exist', () => {
    expect(workFolder({ book: BOOK }).listek('cat book -o no/out')).toMatchObject({
      status: 2,
      stderr: 'Cannot write to no/out: there is no such file or folder.\n',
    });
  });

  it.skipIf(!existsSync('/dev/full'))('says that the disk is full', () => {
    expect(workFolder({ book: BOOK }).shell('listek cat book > /dev/full')).toMatchObject({
      status: 2,
      stderr: 'Cannot write to standard output: the disk is full.\n',
    });
  });

  it('leaves the old file as it was when room runs out half-way', () => {
    const { shell, read, names } = workFolder({ books: BOOK.repeat(100), out: 'old' });
    expect(shell('ulimit -f 8; listek cat books -o out')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^Cannot write to out: /),
    });
    expect(read('out')).toBe('old');
    expect(names()).toEqual(['books', 'out']);
  });

  it.each(['SIGINT', 'SIGTERM'])('leaves no file behind after %s', async (signal) => {
    const { cwd, names } = workFolder();
    const child = spawn(process.execPath, [LISTEK, 'cat', '-', '-o', 'out.xml'], { cwd });
    onTestFinished(() => child.kill('SIGKILL'));
    child.stdin.write(BOOK);
    await vi.waitUntil(() => names().length > 0, 30_000);
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect(names()).toEqual([]);
  });

  it('ends quietly when the pipe closes', () => {
    const { shell } = workFolder({ books: BOOK.repeat(5000) });
    expect(shell('(listek cat books; echo $? >&2) | head -n 1')).toMatchObject({
      stdout: BOOK.slice(0, 29),
      stderr: '0\n',
    });
  });
});
