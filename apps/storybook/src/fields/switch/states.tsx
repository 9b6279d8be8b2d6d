import { Switch } from '@fieldwright/react';

export default function States() {
  return (
    <>
      <Switch label="Small" size="small" />
      <Switch label="Large" size="large" defaultValue={true} />
      <Switch label="Read-only" readOnly defaultValue={true} />
      <Switch label="Disabled" disabled />
    </>
  );
}
