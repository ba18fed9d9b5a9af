//! The numbers that no [`Dialect`](super::dialect::Dialect) can take.
//!
//! They are those that release 0.1.0 decoded. A dialect that was accepted once stays accepted, so
//! these lists never grow, whatever gains a name or a row.

use super::message_type::MessageType;
use super::status::StatusCode;
use super::tlv_type::TlvType;

impl MessageType {
    #[inline(always)]
    pub(crate) const fn is_fixed(self) -> bool {
        matches!(
            self.0,
            0x0001 | 0x0100 | 0x0200..=0x0202 | 0x0300..=0x0301 | 0x0400..=0x0404 | 0x3E00..=0x3FFF
        )
    }
}

impl TlvType {
    #[inline(always)]
    #[rustfmt::skip]
    pub(crate) const fn is_fixed(self) -> bool {
        matches!(
            self.0,
            0x0100..=0x0101 | 0x0103..=0x0104 | 0x0200..=0x0203 | 0x0206 | 0x0300..=0x0304
                | 0x0400..=0x0404 | 0x0500..=0x0506 | 0x0508..=0x050B | 0x050D | 0x0600..=0x0601
                | 0x0603 | 0x0701 | 0x0800..=0x0804 | 0x0810..=0x0813 | 0x0820..=0x082B
                | 0x082D..=0x0831 | 0x0835 | 0x0901 | 0x0904 | 0x096A..=0x096C | 0x096F
                | 0x3E00..=0x3FFF
        )
    }
}

impl StatusCode {
    #[inline]
    #[rustfmt::skip]
    pub(crate) const fn is_fixed(self) -> bool {
        matches!(
            self.0,
            0x00..=0x2B | 0x2E..=0x2F | 0x32..=0x33 | 0x40 | 0x0100_0001..=0x0100_0005
                | 0x0400_0001..=0x0400_0008
        )
    }
}
