import * as main from '@fieldwright/formatters';
import * as phone from '@fieldwright/formatters/phone';

export const factories = { ...main, ...phone };

type Sample = [factory: keyof typeof factories, options: unknown, values: unknown[]];

const DAYS = ['2025-01-31', '2012-11-03', '1900-01-01', '2024-02-29'];
const TIMES = ['00:00', '09:05', '12:30', '21:45'];

/** Each built-in format, in each of the ways it behaves, with values that it holds. */
export const SAMPLES: Sample[] = [
  ['numberFormat', {}, [0, -1234567.5, 0.001]],
  ['numberFormat', { locale: 'ar-EG', valueAs: 'decimal' }, ['12345678901234567890.5', '-1']],
  ['currencyFormat', { currency: 'USD' }, [0, 1234.5, -0.99]],
  ['currencyFormat', { currency: 'EUR', locale: 'de-DE', valueAs: 'minorUnits' }, [123456, -5]],
  ['percentFormat', { locale: 'fr-FR' }, [0.07, 12.345]],
  ['unitFormat', { unit: 'kilogram', unitDisplay: 'long' }, [1, 1200.5]],
  ['textFormat', { case: 'upper', maxLength: 12 }, ['ÉTÉ 2025', 'A']],
  ['patternFormat', { pattern: '+1 (###) ###-####' }, ['2125550123', '1115550123']],
  ['patternFormat', { pattern: 'A#A #A#', case: 'upper' }, ['K1A0B1']],
  ['patternFormat', { pattern: ['#####', '#####-####'] }, ['12345', '123456789']],
  ['dateFormat', {}, DAYS],
  ['dateFormat', { locale: 'de-DE' }, DAYS],
  ['dateFormat', { locale: 'hu' }, DAYS],
  ['dateFormat', { locale: 'sv-SE' }, DAYS],
  ['dateFormat', { locale: 'ccp' }, DAYS],
  ['timeFormat', {}, TIMES],
  ['timeFormat', { locale: 'fi' }, TIMES],
  ['timeFormat', { locale: 'zh-TW' }, TIMES],
  ['timeFormat', { locale: 'ar-EG', seconds: true }, TIMES.map((time) => `${time}:07`)],
  ['hexColorFormat', {}, ['#ffaa88', '#000000']],
  ['hexColorFormat', { alpha: true }, ['#ffaa8880']],
  ['cardNumberFormat', {}, ['4111111111111111', '378282246310005']],
  ['cardExpiryFormat', {}, ['2040-03', '2041-12']],
  ['cardCvcFormat', {}, ['007', '1234']],
  ['ibanFormat', {}, ['DE89370400440532013000', 'GB82WEST12345698765432']],
  ['phoneFormat', { country: 'US' }, ['+12125550123', '+33639980000']],
  ['phoneFormat', { country: 'DE' }, ['+4930901820']],
  ['choiceFormat', { choices: ['Niger', 'Nigeria', { value: 1, label: 'Côte d’Ivoire' }] }, ['Niger', 'Nigeria', 1]],
];
