export type PartOfDay = 'morning' | 'afternoon' | 'evening' | 'night';

/** Words that people write in a time and `Intl` does not. Commas separate them; case, accents and dots do not count. */
interface EverydayTimeWords {
  noon?: string;
  midnight?: string;
  /** More names of day periods. Runtimes differ in which ones they have. */
  periods?: Partial<Record<PartOfDay, string>>;
  /** Words that may open a time, such as "at". */
  opening?: string;
  /** Words that say nothing more of the hour, such as "o'clock". */
  units?: string;
  /** The unit of the minutes. */
  minutes?: string;
  /** Words before the hour, with the minutes that they add. German "halb 10" is half an hour short of ten. */
  before?: Record<string, number>;
  /** The same, after the hour. */
  after?: Record<string, number>;
}

/** By language. The lists are model-written. A British "half 9" is left out, since others read it as 8:30. */
export const EVERYDAY_TIME_WORDS: Record<string, EverydayTimeWords> = {
  ar: {
    periods: {
      morning: 'صباحا,صباحًا,في الصباح',
      afternoon: 'بعد الظهر,عصرا,عصرًا',
      evening: 'مساء,مساءً,في المساء',
      night: 'ليلا,ليلًا,في الليل',
    },
    noon: 'الظهر,منتصف النهار',
    midnight: 'منتصف الليل',
    opening: 'الساعة',
    after: { 'والنصف,ونصف': 30, 'والربع,وربع': 15, 'إلا ربع,إلا الربع': -15 },
  },
  cs: { noon: 'poledne', midnight: 'půlnoc', opening: 'v,ve', units: 'hod,hodin' },
  da: {
    noon: 'middag',
    midnight: 'midnat',
    opening: 'klokken',
    before: { halv: -30, 'kvart over': 15, 'kvart i': -15 },
  },
  de: {
    periods: {
      morning: 'früh,in der Früh,am Morgen,am Vormittag',
      afternoon: 'am Nachmittag',
      evening: 'am Abend',
      night: 'in der Nacht',
    },
    noon: 'Mittag',
    midnight: 'Mitternacht',
    opening: 'um',
    before: { halb: -30, 'viertel nach': 15, 'viertel vor,dreiviertel': -15 },
  },
  el: {
    noon: 'μεσημέρι',
    midnight: 'μεσάνυχτα',
    opening: 'στις',
    after: { 'και μισή': 30, 'και τέταρτο': 15, 'παρά τέταρτο': -15 },
  },
  en: {
    periods: {
      morning: 'morning,in the morning',
      afternoon: 'afternoon,in the afternoon',
      evening: 'evening,in the evening',
      night: 'night,at night,in the night',
    },
    noon: 'noon,midday',
    midnight: 'midnight',
    opening: 'at',
    units: 'hours',
    before: { 'half past': 30, 'quarter past,quarter after': 15, 'quarter to': -15 },
  },
  es: {
    periods: { morning: 'por la mañana', afternoon: 'por la tarde', night: 'por la noche' },
    noon: 'mediodía',
    midnight: 'medianoche',
    opening: 'a las,a la,las,la,al',
    units: 'horas,hs,en punto',
    minutes: 'minutos',
    after: { 'y media': 30, 'y cuarto': 15, 'menos cuarto': -15 },
  },
  fi: {
    noon: 'keskipäivä',
    midnight: 'keskiyö',
    opening: 'kello',
    before: { puoli: -30, 'varttia yli,vartin yli': 15, 'varttia vaille': -15 },
  },
  fr: {
    periods: {
      morning: 'matin,le matin',
      afternoon: 'après-midi,l’après-midi',
      evening: 'soir,le soir',
      night: 'nuit,de la nuit,dans la nuit',
    },
    noon: 'midi',
    midnight: 'minuit',
    units: 'heure,heures,pile',
    minutes: 'minutes,mn',
    after: { 'et demi,et demie': 30, 'et quart': 15, 'moins le quart,moins quart': -15 },
  },
  he: { noon: 'צהריים', midnight: 'חצות', opening: 'בשעה', after: { וחצי: 30, ורבע: 15 } },
  hi: {
    periods: { morning: 'सुबह,सवेरे', afternoon: 'दोपहर', evening: 'शाम', night: 'रात' },
    midnight: 'आधी रात,मध्यरात्रि',
    units: 'बजे,के,को',
    before: { साढ़े: 30, सवा: 15, पौने: -15 },
  },
  hu: {
    noon: 'dél,délben',
    midnight: 'éjfél,éjfélkor',
    units: 'óra,órakor,kor',
    before: { fél: -30, negyed: -45, háromnegyed: -15 },
  },
  id: { noon: 'tengah hari', midnight: 'tengah malam', opening: 'pukul,pkl,jam', before: { setengah: -30 } },
  it: {
    periods: {
      morning: 'mattina,di mattina,del mattino,della mattina',
      afternoon: 'pomeriggio,di pomeriggio,del pomeriggio,nel pomeriggio',
      evening: 'sera,di sera,della sera',
      night: 'notte,di notte,della notte',
    },
    noon: 'mezzogiorno',
    midnight: 'mezzanotte',
    opening: 'alle,alle ore,le,ore',
    units: 'in punto',
    after: { 'e mezza,e mezzo': 30, 'e un quarto': 15, 'meno un quarto': -15 },
  },
  ja: {
    periods: { morning: '朝,早朝', evening: '晩', night: '深夜' },
    noon: '正午',
    midnight: '真夜中',
    units: 'ちょうど,の',
    after: { 半: 30 },
  },
  ko: {
    periods: { morning: '아침', evening: '저녁', night: '밤' },
    noon: '정오',
    midnight: '자정',
    units: '정각',
    after: { 반: 30 },
  },
  nl: {
    periods: {
      morning: '’s morgens,in de ochtend',
      afternoon: 'in de middag',
      evening: 'in de avond',
      night: 'in de nacht',
    },
    noon: 'middaguur',
    midnight: 'middernacht',
    opening: 'om',
    before: { half: -30, 'kwart over': 15, 'kwart voor': -15 },
  },
  no: { midnight: 'midnatt', opening: 'klokka,klokken', before: { halv: -30, 'kvart over': 15, 'kvart på': -15 } },
  pl: {
    noon: 'południe',
    midnight: 'północ',
    opening: 'o,godz,o godz,godzina,o godzinie',
    before: { 'wpół do': -30, 'kwadrans po': 15, 'za kwadrans': -15 },
  },
  pt: {
    periods: { morning: 'de manhã,pela manhã', afternoon: 'de tarde,à tarde,pela tarde', night: 'de noite,à noite' },
    noon: 'meio-dia',
    midnight: 'meia-noite',
    opening: 'às,ao',
    units: 'hora,horas,hs,em ponto',
    minutes: 'minutos',
    after: { 'e meia': 30, 'e um quarto': 15 },
  },
  ro: {
    noon: 'amiază',
    midnight: 'miezul nopții',
    opening: 'ora,la ora,la',
    after: { 'și jumătate': 30, 'și un sfert': 15, 'fără un sfert': -15 },
  },
  ru: { noon: 'полдень', midnight: 'полночь', opening: 'в', units: 'час,часа,часов', minutes: 'мин,минут,минуты' },
  sv: { midnight: 'midnatt', opening: 'klockan', before: { halv: -30, 'kvart över': 15, 'kvart i': -15 } },
  th: { noon: 'เที่ยง,เที่ยงวัน', midnight: 'เที่ยงคืน', opening: 'เวลา', after: { ครึ่ง: 30 } },
  tr: { noon: 'öğle,öğlen', midnight: 'gece yarısı', opening: 'saat', after: { buçuk: 30 } },
  uk: {
    noon: 'полудень,опівдні',
    midnight: 'північ,опівночі',
    opening: 'о,об',
    units: 'год,година,годині',
    minutes: 'хв,хвилин',
  },
  vi: { noon: 'giữa trưa', midnight: 'nửa đêm', opening: 'lúc', units: 'g,giờ', minutes: 'phút', after: { rưỡi: 30 } },
  zh: {
    periods: { morning: '早上,早晨,早', evening: '晚,傍晚', night: '夜里,夜裡,夜间,夜間,深夜' },
    noon: '正午,中午',
    midnight: '午夜',
    units: '整,钟,鐘',
    after: { 半: 30, 一刻: 15, 三刻: 45 },
  },
};
