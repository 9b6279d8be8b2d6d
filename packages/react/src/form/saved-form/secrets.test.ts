import { expect, test } from 'vitest';
import { soundsSecret } from './secrets.ts';

test.each(
  `password newpassword API_SECRET accessToken cvc cvv2 csc otp otpCode totp pin card creditCard creditcard cardNumber
  card_no cardnumber cardHolder cardExpiry`.split(/\s+/),
)('%s sounds secret', (key) => expect(soundsSecret(key)).toBe(true));

test.each(['footprint', 'cardId', 'creditCardId', 'discard', 'postcard', 'secretary', 'shipping', 'id'])(
  '%s does not',
  (key) => expect(soundsSecret(key)).toBe(false),
);
