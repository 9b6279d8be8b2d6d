import { NumberField } from '@fieldwright/react';
import './table-rows.css';

export default function TableRows() {
  return (
    <table className="order-lines">
      <thead>
        <tr>
          <th scope="col">Item</th>
          <th scope="col">Quantity</th>
        </tr>
      </thead>
      <tbody>
        {['Pens', 'Notebooks'].map((item) => (
          <tr key={item}>
            <th scope="row">{item}</th>
            <td>
              <NumberField className="hidden-label" label={`Quantity of ${item}`} min={1} defaultValue={12} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
