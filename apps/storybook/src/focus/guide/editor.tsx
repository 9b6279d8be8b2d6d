import { createFocusedValue } from '@fieldwright/focus';
import {
  FocusedValueProvider,
  FocusSection,
  useFocusedValue,
  useRovingFocus,
  useShortcut,
  useShortcutList,
} from '@fieldwright/focus/react';
import { Button } from '@fieldwright/react';
import { useState } from 'react';
import './editor.css';

const focusedPane = createFocusedValue<{ title: string; edit(change: (text: string) => string): void }>();

function Pane({ title, initial }: { title: string; initial: string }) {
  const [text, setText] = useState(initial);
  return (
    <FocusSection>
      <FocusedValueProvider as="label" of={focusedPane} value={{ title, edit: setText }}>
        {title}
        <textarea rows={5} value={text} onChange={(event) => setText(event.target.value)} />
      </FocusedValueProvider>
    </FocusSection>
  );
}

function Command({ name, keys, change }: { name: string; keys: string; change: (text: string) => string }) {
  const pane = useFocusedValue(focusedPane, { scene: true });
  const run = () => pane?.edit(change);
  return (
    <Button ref={useShortcut(keys, run, { description: name })} size="small" disabled={!pane} onClick={run}>
      {name}
    </Button>
  );
}

function Toolbar() {
  const pane = useFocusedValue(focusedPane, { scene: true });
  return (
    <FocusSection ref={useRovingFocus()} role="toolbar" aria-label="Text">
      <Command name="Upper case" keys="Mod+Shift+u" change={(text) => text.toUpperCase()} />
      <Command name="Lower case" keys="Mod+Shift+l" change={(text) => text.toLowerCase()} />
      <Command name="Sort lines" keys="Mod+Shift+s" change={(text) => text.split('\n').sort().join('\n')} />
      <span>{pane ? `Acts on ${pane.title}` : 'Choose a pane'}</span>
    </FocusSection>
  );
}

function Help() {
  return (
    <p>
      {useShortcutList().map(({ label, description }) => (
        <span key={label}>
          <kbd>{label}</kbd> {description}
        </span>
      ))}
    </p>
  );
}

export default function Editor() {
  return (
    <div className="editor manual-wide">
      <Toolbar />
      <Pane title="Agenda" initial={'Welcome\nBudget\nAny other business'} />
      <Pane title="Notes" initial={'Send the figures\nBook a room'} />
      <Help />
    </div>
  );
}
