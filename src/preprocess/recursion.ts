/**
 * A trampoline, for formulas nested deeper than the call stack allows. Write the function as a generator, put
 * `yield` before each recursive call, and hand the outermost call to `run`.
 */
export type Recursion<T> = Generator<Recursion<T>, T, T>;

export function run<T>(call: Recursion<T>): T {
  const callers: Recursion<T>[] = [];
  let state = call.next();
  for (;;) {
    if (state.done) {
      const caller = callers.pop();
      if (!caller) return state.value;
      call = caller;
      state = call.next(state.value);
    } else {
      callers.push(call);
      call = state.value;
      state = call.next();
    }
  }
}
