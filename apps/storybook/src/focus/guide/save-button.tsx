import { useShortcut } from '@fieldwright/focus/react';

// Without React: shortcut('Mod+s', save, { description: 'Save', control: button })
export default function SaveButton({ save }: { save: () => void }) {
  const ref = useShortcut('Mod+s', save, { description: 'Save' });
  return (
    <button ref={ref} type="button" onClick={save}>
      Save
    </button>
  );
}
