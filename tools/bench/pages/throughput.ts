/** A page that runs a function over inputs, and counts the answers so that none can be optimised away. */
export function throughputPage(answer: (input: string) => unknown) {
  let inputs: string[] = [];
  return {
    load: (given: string[]) => (inputs = given).map((input) => answer(input)),
    run(calls: number): number {
      let answered = 0;
      for (let call = 0; call < calls; call++) if (answer(inputs[call % inputs.length]!)) answered++;
      return answered;
    },
  };
}
