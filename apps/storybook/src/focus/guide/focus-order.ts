import { showFocusOrder } from '@fieldwright/focus/debug';

const hide = showFocusOrder(); // or showFocusOrder(element)
setTimeout(hide, 10_000);
