import { resolve } from 'node:path';
import type { SampleName } from './samples.ts';

export interface Peer {
  readonly name: string;
  /** The input's path is added at the end. */
  readonly command: readonly string[];
}

export interface Job {
  readonly key: string;
  readonly name: string;
  readonly sample: SampleName;
  readonly args: readonly string[];
  readonly peers: readonly Peer[];
}

const MARCJS = [process.execPath, resolve('node_modules/marcjs/bin/marcjs')];

export const JOBS: readonly Job[] = [
  {
    key: 'to-xml',
    name: '`.mrc` to MARCXML',
    sample: 'mrc',
    args: ['cat', '--to', 'xml'],
    peers: [
      { name: 'yaz-marcdump', command: ['yaz-marcdump', '-o', 'marcxml'] },
      { name: 'marcjs', command: [...MARCJS, '-p', 'iso2709', '-f', 'marcxml'] },
    ],
  },
  {
    key: 'to-mrc',
    name: 'MARCXML to `.mrc`',
    sample: 'xml',
    args: ['cat', '--to', 'mrc'],
    peers: [
      { name: 'yaz-marcdump', command: ['yaz-marcdump', '-i', 'marcxml', '-o', 'marc'] },
      { name: 'marcjs', command: [...MARCJS, '-p', 'marcxml', '-f', 'iso2709'] },
    ],
  },
  {
    key: 'validate',
    name: '`validate`',
    sample: 'mrc',
    args: ['validate'],
    peers: [{ name: 'marcvalidate', command: ['marcvalidate'] }],
  },
  {
    key: 'validate-national',
    name: '`validate`, national',
    sample: 'national',
    args: ['validate'],
    peers: [{ name: 'marcvalidate', command: ['marcvalidate'] }],
  },
  {
    key: 'recipe',
    name: '`apply`, five steps',
    sample: 'mrc',
    args: ['apply', resolve('e2e/bench/five-steps.json'), '--to', 'mrc'],
    peers: [{ name: 'yaz-marcdump, copying', command: ['yaz-marcdump', '-o', 'marc'] }],
  },
  {
    key: 'convert',
    name: '`convert`',
    sample: 'unimarc',
    args: ['convert', '--to', 'mrc'],
    peers: [{ name: 'yaz-marcdump, copying', command: ['yaz-marcdump', '-o', 'marc'] }],
  },
];
