import { callCases } from './calls';
import type { Case } from './case';
import { wrapperCases } from './wrappers';

export const cases: Case[] = [...callCases, ...wrapperCases];
