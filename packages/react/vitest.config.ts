import { workspaceTests } from '../../tools/harness/src/vitest/workspace.ts';

export default workspaceTests(import.meta.dirname, {
  styles: true,
  // Form actions, which plain-forms tests, and the model test's <Activity> came with React 19.
  react18: ['src/**/*.browser.test.tsx', '!src/controls/choice/plain-forms.*', '!src/conformance/model/**'],
  engines: [
    'src/fields/{payment,choice,date,number}/*.browser.test.tsx',
    'src/fields/text/{color,otp,password,pattern,phone,search,text-area}/*.browser.test.tsx',
    'src/fields/choice/slider/*.browser.test.tsx',
    'src/fields/pickers/{combobox,multi-select,tags}/*.browser.test.tsx',
    'src/{controls/text,form/editable-list,page/keyboard-toolbar,parts/popup,sent-is-shown}/*.browser.test.tsx',
    'src/parts/calendar/keys.browser.test.tsx',
    'src/controls/choice/controls-in-form.browser.test.tsx',
    'src/conformance/translator.browser.test.tsx',
  ],
});
