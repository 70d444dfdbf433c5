#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { main } from './program.ts';

// Without a listener, a stream error would end the process. A failed write of the output is handled in its
// callback, and a closed standard error is no reason to stop.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

const appFolder = fileURLToPath(new URL(/* @vite-ignore */ '../app/', import.meta.url));

// No top-level await: the commands are loaded later and import from this module's chunk.
void main(process.argv.slice(2), appFolder).then((code) => (process.exitCode = code));
