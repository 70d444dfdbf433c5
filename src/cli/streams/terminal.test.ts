import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Terminal } from './terminal.ts';

function shown(isTTY, quiet) {
  let text = '';
  const terminal = new Terminal({ isTTY, write: (part) => (text += part) }, 'en', quiet);
  terminal.progress(1, 0.1);
  vi.advanceTimersByTime(300);
  terminal.progress(1200, 0.5);
  terminal.progress(1300, 0.6);
  terminal.write('A message.\n');
  return text;
}

describe('progress', () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  it('shows on a terminal now and then, and makes way for a message', () => {
    expect(shown(true, false)).toBe('\r\x1b[KRecords read: 1,200 (50%)\r\x1b[KA message.\n');
  });

  it('stays out of a log and of a quiet run', () => {
    expect(shown(false, false)).toBe('A message.\n');
    expect(shown(true, true)).toBe('A message.\n');
  });
});
