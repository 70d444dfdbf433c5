export * from './queue.ts';
export * from './thread.ts';
