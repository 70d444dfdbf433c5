import { expose } from 'comlink';
import { BlockChecker } from './block-checker.ts';

expose(new BlockChecker());
