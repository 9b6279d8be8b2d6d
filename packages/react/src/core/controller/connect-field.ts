import { joinForm, type FieldElement } from '@fieldwright/input/internal';
import type { FieldController } from './controller.ts';
import { Handle } from './handle.ts';

/** Connects a controller to its element, and gives its form a handle. Returns the way to undo both. */
export function connectField<T>(controller: FieldController<T>, element: FieldElement): () => void {
  const { binding } = controller;
  const bound = binding && new binding.Handle(controller as FieldController<unknown>, element);
  if (bound) binding.connect(bound);
  const leaveForm = joinForm(bound ?? new Handle(controller, element));
  const disconnect = controller.connect(element);
  return () => {
    leaveForm();
    disconnect();
  };
}
