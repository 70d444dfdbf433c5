import { expose } from 'comlink';
import { tryExpression } from '../../batch/index.ts';

// A regular expression cannot be interrupted, so it is tried in a worker of its own that can be terminated.

expose(tryExpression);
