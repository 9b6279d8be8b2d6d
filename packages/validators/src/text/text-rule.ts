import { issue } from '@fieldwright/formatters/internal';
import type { RuleIssue } from '../engine/rule.ts';

export const notText = (): RuleIssue => issue('not-text', 'Enter text');
