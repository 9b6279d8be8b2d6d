import { testTransfers } from './transfer.test-kit.ts';

testTransfers();
