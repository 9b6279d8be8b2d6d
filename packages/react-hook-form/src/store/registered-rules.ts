import {
  createFormControl,
  get,
  type FieldErrors,
  type FieldValues,
  type RegisterOptions,
  type Resolver,
  type UseFormProps,
} from 'react-hook-form';
import { addError, errorsIn } from './errors.ts';

const RULES = ['required', 'min', 'max', 'minLength', 'maxLength', 'pattern', 'validate'] as const;

/**
 * Stands in for a missing resolver. Any resolver turns off the rules given to `register` and `Controller` and the
 * option `validate`, so they are run here, by react-hook-form itself, in a form that lasts for one pass.
 */
export function registeredRules(options: () => UseFormProps, values: () => object): Resolver {
  let known: FieldErrors = {};
  return async (_, __, { names = [], fields, criteriaMode }) => {
    const { validate } = options();
    const ruled = names.flatMap((name): [string, RegisterOptions][] => {
      const field = get(fields, name) as (RegisterOptions & { mount?: boolean }) | undefined;
      const rules = field?.mount && !field.disabled ? RULES.filter((rule) => field[rule] !== undefined) : [];
      return rules.length ? [[name, Object.fromEntries(rules.map((rule) => [rule, field![rule]]))]] : [];
    });
    let errors: FieldErrors = {};
    if (ruled.length || validate) {
      const pass = createFormControl<FieldValues>({ defaultValues: values(), criteriaMode, validate });
      for (const [name, rules] of ruled) pass.register(name, rules);
      await pass.trigger();
      errors = pass.getErrors();
    }
    // A pass over one field says nothing of the others, and yet decides `isValid`.
    for (const [name, error] of errorsIn(names.length > 1 ? {} : known)) {
      if (name !== names[0] && !/^form\b/.test(name)) addError(errors, name, error);
    }
    return { values: {}, errors: (known = errors) };
  };
}
