/** Words that people write in a date and `Intl` does not. Commas separate them; case, accents and dots do not count. */
interface EverydayDateWords {
  /** Words that say nothing of the day. */
  fillers?: string;
  /** What may follow the number of the day. */
  ordinals?: string;
  /** The first day of a month. */
  first?: string;
  /** More names of months, by their number. */
  months?: Record<number, string>;
  /** Regions whose names for the months are understood wherever the language is. */
  regions?: string;
  /** The month may be a Roman numeral: `19 V 2025`. */
  roman?: boolean;
}

/** By language. The lists are model-written. */
export const EVERYDAY_DATE_WORDS: Record<string, EverydayDateWords> = {
  ar: { fillers: 'م,يوم,من,سنة,عام', first: 'الأول', regions: 'EG,SY,MA,DZ' },
  bg: { fillers: 'на,г,год,година', ordinals: 'ви,ри,ти,ми', roman: true },
  bn: { ordinals: 'লা,রা,ঠা,ই,শে' },
  ca: { fillers: 'el,del,dia', ordinals: 'r,n,t,è', first: 'primer' },
  cs: { fillers: 'dne,r', roman: true },
  da: { fillers: 'd', first: 'første' },
  de: {
    fillers: 'am,der,dem,vom',
    ordinals: 'te,ter,ten',
    first: 'erster,ersten',
    months: { 2: 'Feber', 3: 'Mrz,Maerz' },
    regions: 'AT',
  },
  el: { fillers: 'στις,την,του', ordinals: 'η,ης' },
  en: { fillers: 'on,day of', first: 'first' },
  es: { fillers: 'el,del,día,año', ordinals: 'º,°,o,ro,ero', first: 'primero', regions: 'PE' },
  fi: { fillers: 'päivänä,päivä,pnä,p', ordinals: 's' },
  fr: { ordinals: '°,e,ère,ème,ᵉʳ', first: 'premier' },
  hi: { fillers: 'दिनांक,को,सन्', months: { 9: 'सितम्बर', 10: 'अक्तूबर,अक्टूबर', 11: 'नवम्बर', 12: 'दिसम्बर' } },
  hr: { fillers: 'g,god,godine', roman: true },
  hu: { fillers: 'év,hó', ordinals: 'a,e,je,án,én,jén', first: 'elseje,elsején', roman: true },
  id: { fillers: 'tanggal,tgl,tahun', months: { 2: 'Pebruari', 8: 'Agt,Ags', 11: 'Nopember' } },
  it: { fillers: "il,l',lì,del,di", ordinals: '°,o', first: 'primo' },
  ja: { fillers: '西暦' },
  ko: { fillers: '서기' },
  mn: { roman: true },
  nl: { fillers: 'de,op,dd', ordinals: 'e,de,ste', first: 'eerste' },
  no: { fillers: 'd', first: 'første' },
  pl: { fillers: 'r,rok,dnia,dn', ordinals: 'go,ego', roman: true },
  pt: { fillers: 'dia,em', ordinals: 'º,°,o', first: 'primeiro' },
  ro: { fillers: 'pe,anul', first: 'întâi', roman: true },
  ru: { fillers: 'г,год,от', ordinals: 'е,го,ое,ого', first: 'первое,первого', roman: true },
  sk: { fillers: 'dňa,r', roman: true },
  sr: { fillers: 'г,год,године,g,god,godine', roman: true },
  sv: { fillers: 'd', ordinals: 'a,e', first: 'första' },
  th: { fillers: 'วันที่,เดือน,ปี' },
  tr: { fillers: 'günü' },
  uk: { fillers: 'р,рік,від', ordinals: 'е,го', first: 'перше,першого', roman: true },
  zh: { fillers: '公元,西元' },
};
