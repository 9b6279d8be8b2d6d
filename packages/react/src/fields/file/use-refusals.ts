import type { Issue } from '@fieldwright/formatters';
import { issue } from '@fieldwright/formatters/internal';
import type { FieldParts } from '../../core/controller/use-controller.ts';
import { useSteady } from '../../core/controller/use-steady.ts';
import { useTranslate } from '../../core/provider/field-provider.tsx';

/** A folder may hold hundreds of wrong files. Those past this many are counted, not named. */
const MOST_NAMED = 10;

/** A field's parts, with a message for each refused file. The controller draws only one notice. */
export function useRefusals(parts: FieldParts, refusals: Issue[]): FieldParts {
  const say = useTranslate();
  const count = refusals.length - MOST_NAMED;
  const others = count > 0 ? [issue('files-refused', 'Other files that were not added: {count}', { count })] : [];
  const messages = useSteady([...refusals.slice(0, MOST_NAMED), ...others].map(say));
  return {
    ...parts,
    messages: [...new Set([...messages, ...parts.messages])],
    frameProps: { ...parts.frameProps, 'data-refused': messages.length ? '' : undefined },
  };
}
