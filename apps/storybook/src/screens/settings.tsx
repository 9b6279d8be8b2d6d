import { Button, usePersistedValue } from '@fieldwright/react';
import {
  CheckboxGroup,
  ColorField,
  Form,
  RadioGroup,
  SelectField,
  Slider,
  SubmitButton,
  Switch,
  TimeField,
  useForm,
} from '@fieldwright/react-hook-form';
import { useState, type ReactNode } from 'react';
import { z } from 'zod';
import './screens.css';

const schema = z.object({
  weekStart: z.number(),
  density: z.enum(['Comfortable', 'Compact']),
  accent: z.string(),
  textSize: z.number(),
  topics: z.array(z.string()),
  digest: z.boolean(),
  digestTime: z.iso.time().nullable(),
});

type Preferences = z.infer<typeof schema>;

const DEFAULTS: Preferences = {
  weekStart: 1,
  density: 'Comfortable',
  accent: '#2f5bd7',
  textSize: 100,
  topics: ['Invoice paid', 'Invoice overdue'],
  digest: true,
  digestTime: '08:30',
};

const DAYS = [
  { value: 1, label: 'Monday' },
  { value: 6, label: 'Saturday' },
  { value: 7, label: 'Sunday' },
];

export default function Settings() {
  const [saved, save] = usePersistedValue('preferences', { validator: schema, fallback: DEFAULTS });
  const [status, setStatus] = useState('');
  // `values` makes the form follow a save in another tab.
  const form = useForm<Preferences>({ values: saved });
  const { control } = form;
  const digest = form.watch('digest');

  function submit(preferences: Preferences) {
    save(preferences);
    setStatus('Saved');
  }

  return (
    <div className="screen" data-width="medium">
      <div className="screen-head">
        <div>
          <span className="screen-brand">Ledgerleaf</span>
          <h1>Settings</h1>
          <p className="screen-note">They are kept in this browser.</p>
        </div>
      </div>
      <Form form={form} className="screen-card" onInput={() => setStatus('')} onSubmit={submit}>
        <Section title="Appearance" note="How your workspace looks.">
          <div className="screen-pair" data-stack>
            <SelectField control={control} name="weekStart" label="Week starts on" options={DAYS} />
            <ColorField control={control} name="accent" label="Invoice colour" required />
          </div>
          <RadioGroup
            control={control}
            name="density"
            label="Tables"
            orientation="horizontal"
            options={schema.shape.density.options}
          />
          <Slider
            control={control}
            name="textSize"
            label="Text size"
            min={80}
            max={150}
            step={10}
            format={(size) => `${size}%`}
          />
        </Section>
        <Section title="Notifications" note="What we email you about, and when.">
          <CheckboxGroup
            control={control}
            name="topics"
            label="Tell me about"
            options={['Invoice paid', 'Invoice overdue', 'New client']}
          />
          <Switch control={control} name="digest" label="Daily digest" description="One email in place of many." />
          <div className="screen-pair">
            <TimeField control={control} name="digestTime" label="Send it at" disabled={!digest} required={digest} />
          </div>
        </Section>
        <div className="screen-foot">
          <span role="status" className="screen-note">
            {status}
          </span>
          <Button type="reset">Discard</Button>
          <SubmitButton>Save changes</SubmitButton>
        </div>
      </Form>
    </div>
  );
}

function Section({ title, note, children }: { title: string; note: string; children: ReactNode }) {
  return (
    <section className="screen-section" aria-label={title}>
      <div>
        <h2>{title}</h2>
        <p className="screen-note">{note}</p>
      </div>
      <div>{children}</div>
    </section>
  );
}
