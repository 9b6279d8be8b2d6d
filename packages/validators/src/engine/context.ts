import type { RuleContext } from './rule.ts';
import type { Scope } from './step.ts';

const own = (from: unknown, key: string): unknown =>
  from != null && Object.hasOwn(from, key) ? (from as Record<string, unknown>)[key] : undefined;

/** Another field's value, by a flat name or a path such as `rows.0.price`. The nearest object that has it wins. */
export function valueNamed({ context, objects = [] }: Scope, name: string): unknown {
  const path = name.split(/[.[\]]+/).filter(Boolean);
  for (const values of [context.values ?? {}, ...objects].reverse()) {
    if (Object.hasOwn(values, name)) return own(values, name);
    if (Object.hasOwn(values, path[0]!)) return path.reduce(own, values);
  }
}

/** The context for an app's function. Few of them read the values or the signal, so both are made on demand. */
export function contextOf({ context, objects }: Scope, source: { signal?: AbortSignal } = context): RuleContext {
  return {
    locale: context.locale ?? 'en-US',
    get values() {
      return [context.values, ...(objects ?? [])].reduce<RuleContext['values']>(
        (all, more) => ({ ...all, ...more }),
        {},
      );
    },
    get signal() {
      return source.signal ?? new AbortController().signal;
    },
  };
}

/** The option `dependsOn` as a list. */
export const namesOf = (dependsOn: string | readonly string[] = []): string[] => [dependsOn].flat();
