export { RECORDS_AT_ONCE, validateRecord, validateRecords, type ValidateOptions } from './validate-record.ts';
