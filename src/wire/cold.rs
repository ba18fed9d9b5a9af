//! Keeping a rare case from slowing the usual one.

/// Runs `call`, which is not inlined, on a copy of `input`, and returns a copy of its result.
///
/// A value whose address reaches such a call has to live in memory on every path. With copies on
/// the rare path, the usual one keeps a message's fields in registers, which is several times faster.
#[inline(always)]
pub(crate) fn cold<I: Copy, O>(input: &I, call: impl FnOnce(&I) -> O) -> O {
    rarely();
    let input = *input;
    let output = call(core::hint::black_box(&input));
    core::hint::black_box(&output);
    output
}

/// Marks the branch that calls it as unlikely.
#[cold]
#[inline(always)]
pub(crate) const fn rarely() {}
