export { z3950Client } from './client.ts';
