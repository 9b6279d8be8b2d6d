import { currencyFormat } from '@fieldwright/formatters';
import { min, parsed, validator } from '@fieldwright/validators';
import { Trial } from './trial.tsx';

export default function ParsedExample() {
  return (
    <Trial
      validator={validator(parsed(currencyFormat({ locale: 'de-DE', currency: 'EUR' })), min(5))}
      json={'"1.234,50 €"'}
    />
  );
}
