export { parseHost } from './own-page.ts';
export { serveFolder, urlOf } from './server.ts';
