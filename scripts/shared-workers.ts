// Vite builds each worker on its own, and so repeats in it all the code and data that the page has too.
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';

const WORKER_URL = /new URL\('(\.[^']+\.worker\.ts)', import\.meta\.url\)/g;
const PRELOAD_HELPER = /^\0vite\/preload-helper/;
const PRELOAD_EXPORT = 'export const __vitePreload =';

/** Makes each `*.worker.ts` an entry of the app's own build, so that the page and the workers load the same files. */
export const workersAsEntries: Plugin = {
  name: 'workers-as-entries',
  apply: 'build',
  enforce: 'pre',
  transform: {
    filter: { code: '.worker.ts' },
    handler(code, id) {
      return code.replace(WORKER_URL, (_, path: string) => {
        const entry = this.emitFile({ type: 'chunk', id: resolve(dirname(id), path) });
        return `import.meta.ROLLUP_FILE_URL_${entry}`;
      });
    },
  },
};

/** Vite wraps each `import()` in a helper that adds links to the document, which a worker does not have. */
export const preloadOnlyInPage: Plugin = {
  name: 'preload-only-in-page',
  apply: 'build',
  transform: {
    filter: { id: PRELOAD_HELPER },
    handler(code) {
      if (!code.includes(PRELOAD_EXPORT)) this.error('The preload helper of Vite has changed its form.');
      return `${code.replace(PRELOAD_EXPORT, 'const inPage =')};
        ${PRELOAD_EXPORT} typeof document === 'undefined' ? (load) => load() : inPage;`;
    },
  },
};
