import { de } from '@fieldwright/messages/de';
import { expect, test } from 'vitest';
import { receiveTransfer } from './receive-transfer.ts';

async function answerTo(fields, ...language) {
  const request = new Request('https://bank.example/transfers', { method: 'POST', body: new URLSearchParams(fields) });
  return (await receiveTransfer(request, ...language)).json();
}

/** The same objects and verdicts, for Node and for the browser. */
export function testTransfers() {
  const account = 'GB82 WEST 1234 5698 7654 32';

  test('a good transfer comes out transformed, without the keys that have no rules', async () => {
    expect(await answerTo({ payee: ' Example Ltd ', account, amount: '1234.5', approved: 'yes' })).toEqual({
      saved: { payee: 'Example Ltd', account, amount: '1234.50' },
    });
  });

  test("a bad one gets each key's message, in the language asked for", async () => {
    expect(await answerTo({ account: account.replace('82', '83'), amount: '10000.01' }, de, 'de-DE')).toEqual({
      errors: { payee: de.required, account: de['checksum.iban'], amount: 'Geben Sie höchstens 10000 ein' },
    });
  });
}
