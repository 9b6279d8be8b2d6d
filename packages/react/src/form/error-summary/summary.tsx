import { useId, type HTMLAttributes, type MouseEvent, type ReactNode, type RefObject } from 'react';
import { useSteady } from '../../core/controller/use-steady.ts';
import { classes } from '../../core/frame/frame.tsx';
import { wholeText } from '../../core/frame/whole-text.tsx';
import { useLabel } from '../../core/provider/field-provider.tsx';
import { ignoreSecondClick } from '../../parts/button/ignore-second-click.ts';
import { goTo, labelOf } from './places.ts';

/** One line of a summary. With a control it is a link. */
export interface Problem {
  message: string;
  control?: HTMLElement;
}

/** The look of an error summary. Any other attribute goes to its box. */
export interface SummaryProps extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** The heading's text. Default: "There is a problem". */
  heading?: ReactNode;
  /** The level of the heading in the page's outline. Default: 2. */
  headingLevel?: 2 | 3 | 4 | 5 | 6;
}

interface Props extends SummaryProps {
  problems: Problem[];
  boxRef: RefObject<HTMLDivElement | null>;
}

/**
 * Draws problems, and is hidden without any. It is no live region: each field speaks its own message, and what has no
 * field is spoken as the description of the box when that takes focus.
 */
export function Summary({ problems: latest, boxRef, heading, headingLevel = 2, ...attributes }: Props): ReactNode {
  const label = useLabel();
  const id = useId();
  const problems = useSteady(latest);
  const Heading = `h${headingLevel}` as const;
  const general = problems.filter(({ control }) => !control);
  const links = problems.flatMap(({ control, message }, index) =>
    control ? <Link key={index} control={control} message={message} /> : [],
  );
  if (!problems.length) return <div ref={boxRef} hidden />;
  return (
    <div
      role="group"
      aria-labelledby={`${id}h`}
      aria-describedby={general.length ? `${id}g` : undefined}
      {...attributes}
      ref={boxRef}
      tabIndex={-1}
      className={classes('fw-error-summary', attributes.className)}
    >
      <Heading id={`${id}h`}>{wholeText(heading) ?? label('errorSummary', 'There is a problem')}</Heading>
      {general.length > 0 && (
        <div id={`${id}g`}>
          {general.map(({ message }, index) => (
            <p key={index}>{message}</p>
          ))}
        </div>
      )}
      {links.length > 0 && <ul>{links}</ul>}
    </div>
  );
}

function Link({ control, message }: Required<Problem>): ReactNode {
  const name = labelOf(control);

  function onClick(event: MouseEvent): void {
    event.preventDefault();
    ignoreSecondClick(event);
    goTo(control);
  }

  return (
    <li>
      <a href={`#${control.id}`} onClick={onClick}>
        {name ? `${name}: ${message}` : message}
      </a>
    </li>
  );
}
