import { translate, type Messages } from '@fieldwright/validators';
import { transfer } from './transfer.ts';

/** A route handler, for any server that speaks `Request` and `Response`. */
export async function receiveTransfer(request: Request, messages?: Messages, locale?: string): Promise<Response> {
  const input = Object.fromEntries(await request.formData());
  const result = await transfer.validateAsync(input, { signal: request.signal, locale });
  if (result.valid) return Response.json({ saved: result.value });

  const errors = result.issues.map((issue) => [issue.path?.join('.') ?? 'form', translate(issue, messages, locale)]);
  return Response.json({ errors: Object.fromEntries(errors) }, { status: 422 });
}
