import { dateFormat } from '@fieldwright/formatters';

const date = dateFormat({ locale: 'de-DE' });
date.format('2025-01-31'); // '31.01.2025'
date.parse('4. März 2025'); // { status: 'valid', value: '2025-03-04' }
date.parse('31.2.2025'); // { status: 'invalid', issue: { code: 'no-such-date', … } }
