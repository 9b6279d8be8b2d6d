import { shallowEqual } from '../../core/provider/use-shallow.ts';

const MOST_KINDS = 16;

/** Lets fields with the same options share a format, as the rows of a table do. The format must hold no state. */
export function shareFormats<Options extends object, Made>(
  create: (options: Options) => Made,
): (options: Options) => Made {
  const kinds: [Options, Made][] = [];
  return (options) => {
    let kind = kinds.find(([known]) => shallowEqual(known, options));
    if (!kind) {
      kind = [options, create(options)];
      if (kinds.unshift(kind) > MOST_KINDS) kinds.pop();
    }
    return kind[1];
  };
}
