import { Button, SkipLink, TextField } from '@fieldwright/react';

export default function Page() {
  return (
    <>
      <SkipLink href="#payments" />
      <nav aria-label="Site">
        {['Accounts', 'Cards', 'Loans'].map((name) => (
          <Button key={name} variant="ghost">
            {name}
          </Button>
        ))}
      </nav>
      <main id="payments">
        <TextField label="Search payments" type="search" />
      </main>
    </>
  );
}
