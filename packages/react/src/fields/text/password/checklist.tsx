import type { Issue } from '@fieldwright/formatters';
import type { ReactNode } from 'react';
import { Icon } from '../../../core/frame/icon.tsx';
import { useLabel, useTranslate } from '../../../core/provider/field-provider.tsx';

interface Props {
  id: string;
  requirements: { issue: Issue; met: boolean }[];
}

/** What a password needs. A screen reader hears the tally when it changes, not the list on every key. */
export function Checklist({ id, requirements }: Props): ReactNode {
  const say = useTranslate();
  const label = useLabel();
  const tally = { met: requirements.filter(({ met }) => met).length, total: requirements.length };
  return (
    <div className="fw-checklist">
      <ul id={id}>
        {requirements.map(({ issue, met }) => (
          <li key={issue.code} data-met={met ? '' : undefined}>
            <Icon path={met ? 'M3.5 8.5l3 3 6-7' : 'M8 5a3 3 0 1 0 0 6 3 3 0 0 0 0-6'} />
            <span>{say(issue)}</span>
            <span className="fw-visually-hidden">{` (${met ? label('met', 'done') : label('unmet', 'to do')})`}</span>
          </li>
        ))}
      </ul>
      <span className="fw-visually-hidden" aria-live="polite" aria-atomic="true">
        {tally.met > 0 && label('requirementsMet', 'Requirements met: {met} of {total}', tally)}
      </span>
    </div>
  );
}
