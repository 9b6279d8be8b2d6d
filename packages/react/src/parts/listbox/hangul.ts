/** The keys of each final consonant, from U+11A8 on. The next vowel may yet make it the start of another syllable. */
const FINALS = 'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ';

/** The keys of each vowel from U+116A on. Most take two. */
const VOWELS = 'ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ';

function keysOf(letter: string): string {
  const code = letter.charCodeAt(0);
  const keys = code >= 0x11a8 ? FINALS.split(' ')[code - 0x11a8]! : VOWELS.split(' ')[code - 0x116a]!;
  return keys.normalize('NFKD');
}

/** Spells Korean as the keys that type it. On the way to `가나` the screen shows `ㄱ`, `가` and `간`, and each is its start. */
export const hangulAsKeys = (text: string): string =>
  text.replace(/[\u1100-\u11ff가-힣]+/g, (run) =>
    run.normalize('NFD').replace(/[\u116a-\u1174\u11a8-\u11c2]/g, keysOf),
  );
