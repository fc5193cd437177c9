export { formWords } from '../forms/words/form';
