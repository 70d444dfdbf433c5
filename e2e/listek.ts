import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The built command. */
export const LISTEK = fileURLToPath(new URL('../dist/cli/listek.js', import.meta.url));

if (!existsSync(LISTEK)) throw new Error('The command is not built. Run npm run build:node.');
