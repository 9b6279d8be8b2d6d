/** A schema of any library that follows https://standardschema.dev, such as Zod, Valibot or ArkType. */
export interface StandardSchema<In = unknown, Out = In> {
  /** The standard's properties. */
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => NoInfer<StandardResult<Out> | Promise<StandardResult<Out>>>;
    readonly types?: { readonly input: In; readonly output: Out } | undefined;
  };
}

export type StandardResult<Out> =
  { readonly value: Out; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}
