import type { Options } from '../options.ts';
import { rewrite } from '../rewrite.ts';
import { Run } from '../run.ts';

export function command(files: readonly string[], options: Options): Promise<number> {
  return rewrite(new Run(files, options));
}
