import type { Combobox } from '../comboboxes/combobox.ts';
import { render, stage } from './stage.ts';

const COLOURS = ['Amber', 'Blue', 'Coral', 'Green', 'Ivory', 'Lilac', 'Olive', 'Rosé', 'Silver', 'Teal'];
const THINGS = ['basket', 'candle', 'drawer', 'folder', 'kettle', 'ladder', 'mirror', 'pillow', 'ribbon', 'teapot'];

/** A page with one library's combobox. */
export function comboboxPage(Field: Combobox) {
  let held: string | null = null;
  return {
    ...stage,
    mount(count: number, limit: number) {
      const options = Array.from({ length: count }, (_, at) => ({
        value: String(at),
        label: `${COLOURS[at % 10]} ${THINGS[Math.floor(at / 10) % 10]} ${Math.floor(at / 100)}`,
      }));
      render(<Field options={options} limit={limit} onChange={(value) => (held = value)} />);
    },
    rows: () => [...document.querySelectorAll('[role=option]')].map((row) => row.textContent),
    value: () => held,
  };
}
