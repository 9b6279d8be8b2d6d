import { expect, test } from 'vitest';
import { fileType, maxFileSize, required, validator } from '../index.ts';
import { codesOf, messageOf } from '../outcome.test-kit.ts';
import { fileSizeText } from './file-size.ts';
import { fileTypeIssue } from './file-type.ts';

const file = (name, type = '', size = 1) => new File([new Uint8Array(size)], name, { type });

test.each([
  ['.csv', 'DATA.CSV', 'application/vnd.ms-excel', 'ok'],
  ['text/csv', 'data.csv', 'application/vnd.ms-excel', 'ok'],
  ['text/csv', 'data.xls', 'application/vnd.ms-excel', 'file-type'],
  ['text/csv', 'data', 'text/csv; charset=utf-8', 'ok'],
  ['application/zip', 'all.zip', 'application/x-zip-compressed', 'ok'],
  ['image/*', 'photo.heic', '', 'ok'],
  ['image/*', 'page.png', 'text/html', 'file-type'],
  ['.PDF , image/png,', 'scan.pdf', '', 'ok'],
  ['.pdf', 'scan.pdf.exe', 'application/pdf', 'file-type'],
  ['.pdf', 'pdf', '', 'file-type'],
  ['.tar.gz', 'all.tar.gz', '', 'ok'],
  ['*/*', 'anything', '', 'ok'],
])('fileType(%j) of %s, reported as %j, is %s', (accept, name, type, code) => {
  expect(codesOf(fileType(accept), file(name, type))).toBe(code);
});

test('maxFileSize includes its limit, and names the first file of a list that is over it', () => {
  const files = [file('a', '', 1999), file('{limit}', '', 2000), file('c', '', 2001)];
  expect(codesOf(maxFileSize(2001), files)).toBe('ok');
  expect(messageOf(maxFileSize(1999), files)).toBe('“{limit}” is too large. Choose a file of 1.9\u00a0kB or less');
});

test.each([
  [0, 'en-US', '0 bytes'],
  [999, 'en-US', '999 bytes'],
  [999_999, 'en-US', '1 MB'],
  [5 * 1024 * 1024, 'de-DE', '5,2 MB'],
])('%d bytes in %s are %s', (bytes, locale, text) => {
  expect(fileSizeText(bytes, locale)).toBe(text.replace(' ', '\u00a0'));
});

test.each([['a.pdf'], [{ name: 'a.pdf' }], [{ name: 'a.pdf', type: '', size: -1 }], [[file('a.pdf'), null]]])(
  '%j is no file',
  (value) =>
    expect([fileType('.pdf'), maxFileSize(9)].map((rule) => codesOf(rule, value))).toEqual(Array(2).fill('not-a-file')),
);

test('what a browser sends for an empty file input counts as no file', async () => {
  const body = [
    '--b',
    'Content-Disposition: form-data; name="scan"; filename=""',
    'Content-Type: application/octet-stream',
    '',
    '',
    '--b--',
    '',
  ].join('\r\n');
  const data = await new Response(body, { headers: { 'content-type': 'multipart/form-data; boundary=b' } }).formData();
  const optional = validator(fileType('.pdf'));
  expect([data.get('scan'), data.getAll('scan'), file('', '', 0)].map((sent) => optional.validate(sent).value)).toEqual(
    [null, [], null],
  );
  expect(codesOf(validator(optional, required()), data.get('scan'))).toBe('required');
  expect(codesOf(validator(optional, required()), file('empty.pdf', '', 0))).toBe('ok');
});

test('the message names a media type by its extension, once, if that is known', () => {
  const word = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';
  const found = fileTypeIssue(new File([], 'a.exe'), ['image/*', '.pdf', 'application/pdf', word, 'font/woff']);
  expect(found.params.types).toBe('image/*, .pdf, .docx, font/woff');
  expect(fileTypeIssue(new File([], 'a.docx'), [word])).toBeUndefined();
});
