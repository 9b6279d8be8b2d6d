import type { Effects, Oracle } from './oracle.test-kit.ts';
import type { Scene } from './scene.test-kit.tsx';

/** Something that the person, the form or the app does. A run skips a command that is not possible at its turn. */
export interface Command {
  isPossible(scene: Scene, oracle: Oracle): boolean;
  run(scene: Scene, oracle: Oracle): Promise<unknown>;
  toString(): string;
}

export const command = (name: string, isPossible: Command['isPossible'], run: Command['run']): Command => ({
  isPossible,
  run,
  toString: () => name,
});

/** A command of one step. */
export const simple = (
  name: string,
  isPossible: Command['isPossible'],
  effects: Effects,
  act: (scene: Scene) => unknown,
) => command(name, isPossible, (scene, oracle) => oracle.step(name, effects, () => act(scene)));

export const always = () => true;
export const isMounted = (scene: Scene) => scene.isMounted;
export const quoted = JSON.stringify;
export const inputsOf = ({ control }: Scene): HTMLInputElement[] =>
  control.matches('fieldset') ? [...control.querySelectorAll('input:enabled')] : [control];
