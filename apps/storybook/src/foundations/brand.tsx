import { Button, Checkbox, Slider } from '@fieldwright/react';
import './brand.css';

export default function Brand() {
  return (
    <div className="teal">
      {['light', 'dark'].map((theme) => (
        <section key={theme} data-theme={theme} style={{ padding: 'var(--fw-space-4)' }}>
          <Slider label="Share to save" defaultValue={40} />
          <Checkbox label="Round up each payment" defaultValue />
          <Button variant="primary">Start saving</Button>
        </section>
      ))}
    </div>
  );
}
