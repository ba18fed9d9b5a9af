//! Where each side puts the values that it reads.

/// Takes every field that a decoder reads, in a fixed order.
pub trait Sink {
    fn put(&mut self, value: impl Into<u32>);

    #[inline(always)]
    fn put_ipv6(&mut self, address: u128) {
        [96, 64, 32, 0].into_iter().for_each(|shift| self.put((address >> shift) as u32));
    }
}

/// Keeps the values, to compare the sides.
impl Sink for Vec<u32> {
    fn put(&mut self, value: impl Into<u32>) {
        self.push(value.into());
    }
}

/// Uses each value at the least cost, so that none of the work can be optimized away.
#[derive(Default)]
pub struct Digest(pub u32);

impl Sink for Digest {
    #[inline(always)]
    fn put(&mut self, value: impl Into<u32>) {
        self.0 = self.0.wrapping_add(value.into());
    }
}
