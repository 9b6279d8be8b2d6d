import { EditableList } from '@fieldwright/react';
import { useState } from 'react';

interface Reminder {
  id: number;
  text: string;
  done: boolean;
}

let lastId = 3;
const createReminder = (): Reminder => ({ id: ++lastId, text: '', done: false });

function renderCheckbox({ text, done }: Reminder, update: (changes: Partial<Reminder>) => void) {
  return <input type="checkbox" aria-label={`Done: ${text}`} checked={done} onChange={() => update({ done: !done })} />;
}

export default function Reminders() {
  const [reminders, setReminders] = useState<Reminder[]>([
    { id: 1, text: 'Pay the rent', done: true },
    { id: 2, text: 'Renew the passport', done: false },
    { id: 3, text: 'Book the dentist', done: false },
  ]);
  return (
    <>
      <EditableList
        label="Reminders"
        addLabel="New reminder"
        value={reminders}
        onChange={setReminders}
        createRow={createReminder}
        renderStart={renderCheckbox}
      />
      <output>{reminders.filter(({ done }) => !done).length} to do</output>
    </>
  );
}
