export { serveFolder, urlOf } from './server.ts';
