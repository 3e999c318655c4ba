import { callCases } from './calls';
import type { Case } from './case';
import { chainCases } from './chains';
import { sourceCases } from './sources';
import { surroundingCases } from './surroundings';
import { waitingCase } from './waiting';

export const cases: Case[] = [...callCases, ...surroundingCases, ...chainCases, ...sourceCases, waitingCase];
