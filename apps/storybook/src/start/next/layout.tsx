import '@fieldwright/react/styles.css';
import { de } from '@fieldwright/messages/de';
import { FieldProvider } from '@fieldwright/react';
import type { ReactNode } from 'react';

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="de" data-theme="light">
      <body>
        <FieldProvider locale="de-DE" messages={de}>
          {children}
        </FieldProvider>
      </body>
    </html>
  );
}
