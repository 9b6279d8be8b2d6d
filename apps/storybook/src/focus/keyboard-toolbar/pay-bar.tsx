import { Button, useAboveKeyboard } from '@fieldwright/react';

export function PayBar() {
  const ref = useAboveKeyboard();
  return (
    <footer ref={ref} style={{ position: 'sticky', bottom: 0 }}>
      <Button type="submit">Pay</Button>
    </footer>
  );
}
