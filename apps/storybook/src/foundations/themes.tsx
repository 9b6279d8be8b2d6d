import { Button, CurrencyField, Switch } from '@fieldwright/react';

export default function Themes() {
  return (
    <>
      {['light', 'dark', 'high-contrast', 'high-contrast-dark'].map((theme) => (
        <section key={theme} data-theme={theme} style={{ padding: 'var(--fw-space-4)' }}>
          <CurrencyField label="Amount" description={`data-theme="${theme}"`} currency="EUR" defaultValue={250} />
          <Switch label="Repeat each month" defaultValue />
          <Button variant="primary">Send</Button>
        </section>
      ))}
    </>
  );
}
