export const english = {
  rest: 'At rest',
  filled: 'Filled',
  focused: 'Focused',
  invalid: 'Invalid',
  disabled: 'Disabled',
  readOnly: 'Read-only',
  pending: 'Pending',
  mixed: 'Mixed',
  small: 'Small',
  medium: 'Medium',
  large: 'Large',
  floating: 'Floating label',
  side: 'Side label',
  valid: 'Valid',
  warning: 'Warning',
  help: 'A line of help',
  error: 'Check this and try again',
  text: 'Rent for March',
  first: 'Monthly',
  second: 'Yearly',
};

/** The text of a sheet. */
export type Words = typeof english;

/** Right to left is drawn in Arabic, because Latin text would hide faults in the order of digits and signs. */
export const arabic: Words = {
  rest: 'فارغ',
  filled: 'معبأ',
  focused: 'نشط',
  invalid: 'غير صالح',
  disabled: 'معطل',
  readOnly: 'للقراءة فقط',
  pending: 'قيد التنفيذ',
  mixed: 'مختلط',
  small: 'صغير',
  medium: 'متوسط',
  large: 'كبير',
  floating: 'تسمية عائمة',
  side: 'تسمية جانبية',
  valid: 'صالح',
  warning: 'تحذير',
  help: 'سطر للمساعدة',
  error: 'راجع هذا ثم حاول مرة أخرى',
  text: 'إيجار شهر مارس',
  first: 'شهري',
  second: 'سنوي',
};
