export { showFocusOrder } from './overlay/show-focus-order.ts';
