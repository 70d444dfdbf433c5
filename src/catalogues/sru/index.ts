export { sruClient } from './client.ts';
