import { callCases } from './calls';
import type { Case } from './case';
import { chainCases } from './chains';
import { sourceCases } from './sources';
import { waitingCase } from './waiting';

export const cases: Case[] = [...callCases, ...chainCases, ...sourceCases, waitingCase];
