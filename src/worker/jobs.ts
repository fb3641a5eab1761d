import { computeComparison } from './comparison.ts';
import { computeFrame } from './frame.ts';

/** What a worker can be asked to do. Arguments and results are plain data. */
export const JOBS = { computeFrame, computeComparison };

export type Jobs = typeof JOBS;
