import { spawnSync } from 'node:child_process';
import { LISTEK } from '../listek.ts';

/** A program slower than this is run once: its noise is small beside its time. */
const REPEAT_BELOW_SECONDS = 15;

/** `validate` ends with 1 when it finds an error; anything else that is not 0 spoils the figure. */
function check(status: number | null, command: readonly string[]): void {
  if (status === 0 || (status === 1 && command.includes('validate'))) return;
  throw new Error(`${command.join(' ')} ended with ${status ?? 'a signal, or is not installed'}.`);
}

/** marcjs now and then misses the end of its input and spins for ever, so a peer that takes this long is run again. */
const PEER_LIMIT_SECONDS = 90;

function secondsOf(command: readonly string[], tries = 3): number {
  const timeout = command.includes(LISTEK) ? undefined : PEER_LIMIT_SECONDS * 1000;
  const start = performance.now();
  const { status, error } = spawnSync(command[0], command.slice(1), { stdio: 'ignore', timeout });
  if (error && 'code' in error && error.code === 'ETIMEDOUT') {
    const complaint = `${command.join(' ')} did not end in ${PEER_LIMIT_SECONDS} s.`;
    if (tries === 1) throw new Error(complaint);
    console.error(`${complaint} Running it again…`);
    return secondsOf(command, tries - 1);
  }
  check(status, command);
  return (performance.now() - start) / 1000;
}

/** The best wall-clock time of each command. They take turns, so that a busy spell slows them alike. */
export function bestTimes(commands: readonly (readonly string[])[], runs: number): number[] {
  let best = commands.map((command) => secondsOf(command));
  for (let run = 1; run < runs; run++) {
    best = best.map((time, at) =>
      time < REPEAT_BELOW_SECONDS ? Math.min(time, secondsOf(commands[at])) : time,
    );
  }
  return best;
}

const TELL_PEAK = `data:text/javascript,import { writeSync } from 'node:fs';
process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** Peak resident memory in MB, with the file piped in `copies` times over, which needs no room on the disk. */
export function peakMemory(args: readonly string[], path: string, copies: number): number {
  const command = [process.execPath, '--import', TELL_PEAK, LISTEK, ...args, '-'];
  const script = `for copy in $(seq ${copies}); do cat "$0"; done | "$@"`;
  const { status, output } = spawnSync('sh', ['-c', script, path, ...command], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  check(status, args);
  return (Number(String(output[3])) * 1024) / 1e6;
}
