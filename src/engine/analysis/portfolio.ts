export { TOTAL_CODES } from './audit/invoice';
