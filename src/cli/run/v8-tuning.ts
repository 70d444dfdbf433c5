import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

// A record is garbage as soon as it is written, but V8 collects less often the longer a run lasts, so memory
// would grow with the input. These flags keep it flat.

/** The size of V8's young generation, the nursery. Less makes a run slower; V8 would take twice as much, and in Node 24 eight times. */
const NURSERY_MB = 8;

const STREAMING = [
  // V8 could guess that records live long, and allocate them in the old generation, which it seldom collects.
  '--no-allocation-site-pretenuring',
  // Old objects are collected before they have grown to four times what is in use.
  '--heap-growing-percent=10',
  // On a busy machine, the background thread that frees buffers falls behind.
  '--no-concurrent-array-buffer-sweeping',
  // While a specification loads, the nursery would outgrow its size.
  '--semi-space-growth-factor=1',
  // These reach only a thread that is started later.
  `--min-semi-space-size=${NURSERY_MB}`,
  `--max-semi-space-size=${NURSERY_MB}`,
];

/** Sets V8 up for a run over records. With `growNursery`, it makes memory the same for an input of any size. */
export function tuneV8(): void {
  // Few objects survive a collection, so helper threads for it cost more than they save.
  for (const flag of [...STREAMING, '--no-parallel-scavenge']) setFlagsFromString(flag);
}

/** The converter and the rules have no single hot path, so inlining costs more compile time than it saves. */
export function limitInlining(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
}

let nurseryMb = NURSERY_MB;
let isGrown = false;

/** Checking makes several times the garbage of converting, so a long run of it is worth 35 MB more. */
export function collectLessOften(): void {
  nurseryMb = 2 * NURSERY_MB;
  isGrown = false;
  const sizes = ['min', 'max'].map((bound) => `--${bound}-semi-space-size=${nurseryMb}`);
  for (const flag of [...sizes, '--heap-growing-percent=60']) setFlagsFromString(flag);
}

/**
 * A running thread's nursery cannot be given a size, but it can be told to grow in one step, and then no more.
 * Call this between batches.
 */
export function growNursery(): void {
  if (isGrown) return;
  const space = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
  const size = space ? space.space_used_size + space.space_available_size : 0;
  const factor = size === 0 ? 1 : Math.max(1, Math.round((nurseryMb * 2 ** 20) / size));
  setFlagsFromString(`--semi-space-growth-factor=${factor}`);
  isGrown = factor === 1;
}
