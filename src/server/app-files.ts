import { existsSync } from 'node:fs';
import type { RequestListener, ServerResponse } from 'node:http';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import sirv from 'sirv';
import { InputError, defineMessages } from '../record/index.ts';

const messages = defineMessages({
  notBuilt: {
    en: 'The app is not built: {folder} has no index.html. Run npm run build.',
    cs: 'Aplikace není sestavena: ve složce {folder} chybí index.html. Spusťte npm run build.',
  },
});

/** The build puts a hash of the content in the name of all that is under assets/. */
function setHeaders(response: ServerResponse, path: string): void {
  const isHashed = path.startsWith('/assets/');
  response.setHeader('Cache-Control', isHashed ? 'public, max-age=31536000, immutable' : 'no-cache');
  response.setHeader('X-Content-Type-Options', 'nosniff');
  // The page's own policy cannot say this: browsers take it from a header only.
  response.setHeader('Content-Security-Policy', "frame-ancestors 'none'");
}

/** sirv fails on a backward range and misreads the rarer forms. HTTP lets a server send the whole file instead. */
function isPlainRange(range: string): boolean {
  const [, first, last] = /^bytes=(\d{1,15})-([1-9]\d{0,14})?$/.exec(range) ?? [];
  return first !== undefined && (last === undefined || Number(first) <= Number(last));
}

/** sirv neither handles a file that cannot be read, nor closes one whose reader has gone. */
function watchFile(response: ServerResponse, file: Readable): void {
  file.on('error', () => response.destroy());
  response.on('close', () => file.destroy());
}

/** Answers requests for the files of the built app in `folder`. */
export function appFiles(folder: string): RequestListener {
  if (!existsSync(join(folder, 'index.html'))) throw new InputError(messages.notBuilt({ folder }));
  // `dev` looks each file up when it is asked for, so that a new build needs no restart.
  const files = sirv(folder, { dev: true, etag: true, setHeaders });
  return (request, response) => {
    if (!isPlainRange(request.headers.range ?? '')) delete request.headers.range;
    response.on('pipe', (file) => watchFile(response, file));
    if (request.method === 'GET' || request.method === 'HEAD') files(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  };
}
