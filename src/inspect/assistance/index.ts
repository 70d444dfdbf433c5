export { assist, type Assistance } from './assist.ts';
