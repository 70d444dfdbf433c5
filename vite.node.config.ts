// Builds the command into dist/cli and the library into dist/lib. They share the chunks in dist/lib.
import { chmodSync, rmSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';

/** Vite can only empty the whole of dist, which holds the app too. */
const ownFolders: Plugin = {
  name: 'own-folders',
  generateBundle() {
    for (const folder of ['dist/cli', 'dist/lib']) rmSync(folder, { recursive: true, force: true });
  },
  writeBundle() {
    chmodSync('dist/cli/listek.js', 0o755);
  },
};

/** The files of a format, an overlay or a crosswalk are always needed together, so they load as one. */
function dataChunk(id: string): string | undefined {
  if (id.endsWith('/countries.json')) return undefined;
  const folder = /fieldspecs\/((?:marc21|unimarc)-\w+|overlays\/\w+\/[\w-]+|crosswalk)\//.exec(id)?.[1];
  return folder?.replaceAll('/', '-');
}

/** Every command on records needs these, and Node takes longer to load many small files than one large one. */
const CODE_CHUNKS = [
  { name: 'record', test: /src\/record\// },
  {
    name: 'formats',
    test: /src\/formats\/(?:(?:charsets|isis|iso2709|json|junk|parsing|text)\/|(?:read|write)\.ts)/,
  },
];

export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  plugins: [ownFolders],
  build: {
    ssr: true,
    target: 'node20',
    emptyOutDir: false,
    rolldownOptions: {
      input: {
        'cli/listek': 'src/cli/main.ts',
        'cli/thread-main': 'src/cli/thread-main.ts',
        'lib/index': 'src/index.ts',
        // An entry has a fixed name, by which package.json keeps it out of bundles for browsers.
        'lib/search': 'src/library/search.ts',
      },
      output: {
        chunkFileNames: 'lib/[name]-[hash].js',
        codeSplitting: { groups: [{ name: dataChunk, debugName: 'data' }, ...CODE_CHUNKS] },
      },
    },
  },
});
