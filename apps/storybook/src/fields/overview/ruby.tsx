import { ja } from '@fieldwright/messages/ja';
import { CurrencyField, DateField, FieldProvider, TextField } from '@fieldwright/react';

const ruby = (word: string, reading: string) => (
  <ruby>
    {word}
    <rt>{reading}</rt>
  </ruby>
);

export default function Ruby() {
  return (
    <FieldProvider locale="ja-JP" messages={ja}>
      <form lang="ja">
        <TextField label={ruby('氏名', 'しめい')} autoComplete="name" required />
        <TextField label={ruby('住所', 'じゅうしょ')} labelPlacement="floating" />
        <CurrencyField label={ruby('金額', 'きんがく')} labelPlacement="floating" currency="JPY" defaultValue={12800} />
        <DateField label={ruby('生年月日', 'せいねんがっぴ')} labelPlacement="side" defaultValue="1990-04-01" />
      </form>
    </FieldProvider>
  );
}
