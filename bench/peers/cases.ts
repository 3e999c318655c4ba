import { callCases } from './calls';
import type { Case } from './case';

export const cases: Case[] = [...callCases];
