import type { Options } from '../arguments/index.ts';
import { rewrite } from '../rewrite/index.ts';
import { Run } from '../run/index.ts';

export function command(files: readonly string[], options: Options): Promise<number> {
  return rewrite(new Run(files, options));
}
