import { expose } from 'comlink';
import { RecordService } from './service.ts';

expose(new RecordService());
