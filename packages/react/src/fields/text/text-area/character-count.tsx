import { countGraphemes } from '@fieldwright/formatters/internal';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { useLabel } from '../../../core/provider/field-provider.tsx';

/** A screen reader is told once typing has paused this long, so that the count does not talk over the keys. */
const PAUSE = 1000;

/** How many characters are left, as a person counts them. */
export function CharacterCount({ id, text, most }: { id: string; text: string; most: number }): ReactNode {
  const label = useLabel();
  const left = most - useMemo(() => countGraphemes(text), [text]);
  const count = Math.abs(left);
  const words =
    left < 0
      ? label('charactersOver', `{count} character${count === 1 ? '' : 's'} too many`, { count })
      : label('charactersLeft', `{count} character${count === 1 ? '' : 's'} left`, { count });

  const [first] = useState(text);
  const [spoken, setSpoken] = useState('');
  const news = text !== first && left <= Math.max(10, most / 10) ? words : '';
  useEffect(() => {
    const timer = setTimeout(() => setSpoken(news), PAUSE);
    return () => clearTimeout(timer);
  }, [news]);

  return (
    <div className="fw-count" data-over={left < 0 ? '' : undefined}>
      <span id={id}>{words}</span>
      <span className="fw-visually-hidden" aria-live="polite">
        {spoken}
      </span>
    </div>
  );
}
