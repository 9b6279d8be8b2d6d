import { expect, test } from 'vitest';
import { tableOfTimes } from './table.ts';

const lasting = (seconds: number) => ({ startTime: 5000, endTime: 5000 + seconds * 1000 });

test('lists the tasks that ran, the slowest first, and marks those from the cache', () => {
  const table = tableOfTimes({
    execution: lasting(130),
    tasks: [
      { taskId: 'tokens#build', cache: { status: 'HIT' }, execution: lasting(0.1) },
      { taskId: 'input#source', cache: { status: 'MISS' } },
      { taskId: 'input#test', cache: { status: 'MISS' }, execution: lasting(12.6) },
      { taskId: 'react#test', cache: { status: 'MISS' }, execution: lasting(125) },
    ],
  });
  expect(table.split('\n')).toEqual([
    'Time of each stage:',
    '   125 s  react#test',
    '    13 s  input#test',
    '     0 s  tokens#build (from the cache)',
    '   130 s  in all',
  ]);
});
