//! What both protocols say of a Frame Relay label.

use super::code_point::code_points;

code_points! {
    /// How long a Frame Relay DLCI is: the Len bits of LDP (RFC 5036, section 3.4.2.3), and the DLI
    /// bits of RSVP (RFC 3209, section 4.2.3).
    pub struct DlciLength(u8) {
        BITS_10 = 0, "10 bits";
        BITS_23 = 2, "23 bits";
    }
}
