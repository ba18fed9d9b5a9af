//! Equality that leaves out where an element stood.

/// Makes a type equal, and hash, by a key.
macro_rules! equal_by {
    ($type:ty, |$this:ident| $key:expr) => {
        impl PartialEq for $type {
            fn eq(&self, other: &Self) -> bool {
                let [ours, theirs] = [self, other].map(|$this| $key);
                ours == theirs
            }
        }

        impl Eq for $type {}

        impl core::hash::Hash for $type {
            fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
                let $this = self;
                core::hash::Hash::hash(&$key, state);
            }
        }
    };
}
pub(crate) use equal_by;
