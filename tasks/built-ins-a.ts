import type { Implementation } from './implementation.js';

export const MORE: readonly (Implementation & { summary: string })[] = [];
