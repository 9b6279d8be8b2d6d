import { workspaceTests } from '../../tools/harness/src/vitest/workspace.ts';

export default workspaceTests(import.meta.dirname, {
  styles: true,
  // Form actions, which plain-forms tests, and the model test's <Activity> came with React 19.
  react18: ['src/**/*.browser.test.tsx', '!src/native/plain-forms.*', '!src/conformance/model/*'],
  engines: [
    'src/{card,choice,color,date,formatted,number,otp,password,pattern,phone,search,slider,text-area}/*.browser.test.tsx',
    'src/{editable-list,keyboard-toolbar,sent-is-shown}/*.browser.test.tsx',
    'src/calendar/keys.browser.test.tsx',
    'src/native/controls-in-form.browser.test.tsx',
    'src/{combobox,multi-select,tags,popup}/*.browser.test.tsx',
    'src/conformance/translator.browser.test.tsx',
  ],
});
