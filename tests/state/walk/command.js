import fc from 'fast-check';

/** A fast-check command that runs `act(world, ...values)`, and then checks the invariants. */
export const command = (name, arbitraries, act) =>
  fc.tuple(...arbitraries).map((values) => ({
    check: () => true,
    run(tally, world) {
      tally.steps++;
      act(world, ...values);
      world.check();
    },
    toString: () => `${name}(${values.map((value) => JSON.stringify(value)).join(', ')})`,
  }));

/** One that starts on the Design screen. */
export const onDesign = (name, arbitraries, act) =>
  command(name, arbitraries, (world, ...values) => {
    if (!world.isOnDesign) {
      world.user.visit('design');
      world.check();
    }
    act(world, ...values);
  });

/** One that changes the design, unless it returns false because its control is not on show. */
export const edit = (name, arbitraries, act) =>
  onDesign(name, arbitraries, (world, ...values) => act(world, ...values) === false || world.noteEdit());

export const oneOf = (choices) => fc.constantFrom(...choices);

/** Picks from a list that is known only when the command runs. */
export const anyIndex = fc.nat(11);
export const pick = (list, index) => list[index % list.length];
