import { existsSync } from 'node:fs';
import type { RequestListener, ServerResponse } from 'node:http';
import { join } from 'node:path';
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

/** Answers requests for the files of the built app in `folder`. */
export function appFiles(folder: string): RequestListener {
  if (!existsSync(join(folder, 'index.html'))) throw new InputError(messages.notBuilt({ folder }));
  // `dev` looks each file up when it is asked for, so that a new build needs no restart.
  const files = sirv(folder, { dev: true, etag: true, setHeaders });
  return (request, response) => {
    if (request.method === 'GET' || request.method === 'HEAD') files(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  };
}
