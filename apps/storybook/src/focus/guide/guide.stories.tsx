import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import SignUpExample from './sign-up.tsx';
import signUpCode from './sign-up.tsx?raw';
import RemindersExample from './reminders.tsx';
import remindersCode from './reminders.tsx?raw';
import DialogExample from './dialog.tsx';
import dialogCode from './dialog.tsx?raw';
import TvGridExample from './tv-grid.tsx';
import tvGridCode from './tv-grid.tsx?raw';
import EditorExample from './editor.tsx';
import editorCode from './editor.tsx?raw';

export default { title: 'Focus/Guide', tags: ['!dev'] } satisfies Meta;

export const SignUp = example(SignUpExample, signUpCode);
export const Reminders = example(RemindersExample, remindersCode);
export const Dialog = example(DialogExample, dialogCode);
export const TvGrid = example(TvGridExample, tvGridCode);
export const Editor = example(EditorExample, editorCode);
