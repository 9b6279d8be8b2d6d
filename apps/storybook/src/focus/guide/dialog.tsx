import { FocusScope } from '@fieldwright/focus/react';
import { Button } from '@fieldwright/react';
import { useRef, useState } from 'react';
import './dialog.css';

export default function Dialog() {
  const dialog = useRef<HTMLDialogElement>(null);
  const [payees, setPayees] = useState(['Electricity', 'Landlord', 'Phone']);
  const [chosen, setChosen] = useState('');

  function ask(payee: string) {
    setChosen(payee);
    dialog.current?.showModal();
  }

  function remove() {
    setPayees(payees.filter((payee) => payee !== chosen));
    dialog.current?.close();
  }

  return (
    <FocusScope className="payees">
      <ul>
        {payees.map((payee) => (
          <li key={payee}>
            {payee}
            <Button size="small" aria-label={`Remove ${payee}`} onClick={() => ask(payee)}>
              Remove
            </Button>
          </li>
        ))}
      </ul>
      <dialog ref={dialog} aria-labelledby="remove-payee">
        <FocusScope contain>
          <h2 id="remove-payee">Remove {chosen}?</h2>
          <p>Payments that are already scheduled will still be made.</p>
          <footer>
            <Button variant="danger" onClick={remove}>
              Remove
            </Button>
            <Button data-autofocus onClick={() => dialog.current?.close()}>
              Keep
            </Button>
          </footer>
        </FocusScope>
      </dialog>
    </FocusScope>
  );
}
