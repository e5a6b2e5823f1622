export { nowIntrinsics } from './2-now.ts';
