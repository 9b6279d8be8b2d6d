/** `Ann Roe <ann@example.com>`, whose name may be quoted or missing. */
const NAME_FIRST = /^(?:"[^"]*" *|'[^']*' *|[^<>@]*|[^\s<>@]+@[^\s<>@]+ *)<(?:mailto:)?([^\s<>]+)>$/i;

/** `ann@example.com (Ann Roe)`. */
const NAME_LAST = /^([^\s()]+) +\([^()@]*\)$/;

/** The address in one recipient, as a mail program writes it with the person's name. */
export function addressIn(text: string): string | undefined {
  const address = (NAME_FIRST.exec(text) ?? NAME_LAST.exec(text))?.[1];
  return address?.includes('@') ? address : undefined;
}

/** Outlook separates recipients by semicolons, and quotes no name: `Doe, Bo <bo@example.com>; ann@example.com`. */
export function splitRecipients(line: string): string[] | undefined {
  const pieces = line.split(';');
  const isRecipient = (text: string) => !text || addressIn(text) || /^[^\s,@]+@[^\s,@]+$/.test(text);
  return pieces.length > 1 && pieces.every((piece) => isRecipient(piece.trim())) ? pieces : undefined;
}
