export { validateRecord, type ValidateOptions } from './validate-record.ts';
