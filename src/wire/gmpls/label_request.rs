//! The generalized label request.

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, code_points, described, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// What kind of LSP is asked for (RFC 3471, section 3.1).
///
/// ```
/// use mpls_wire::{Encode, gmpls::*};
///
/// let request =
///     GeneralizedLabelRequest::new(LspEncoding::LAMBDA, SwitchingType::LSC, GeneralizedPid::ETHERNET);
/// assert_eq!(request.encode(&mut [0; 4])?, [8, 150, 0, 33]);
/// # Ok::<(), mpls_wire::BuildError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct GeneralizedLabelRequest {
    /// The nature of the LSP.
    pub encoding: LspEncoding,
    /// How this link is to switch it.
    pub switching_type: SwitchingType,
    /// What it carries.
    pub payload: GeneralizedPid,
}

impl GeneralizedLabelRequest {
    /// A request for an LSP of this `encoding` that carries `payload`.
    pub const fn new(
        encoding: LspEncoding,
        switching_type: SwitchingType,
        payload: GeneralizedPid,
    ) -> Self {
        Self { encoding, switching_type, payload }
    }
}

impl Decode<'_> for GeneralizedLabelRequest {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let (encoding, switching_type, payload) = whole(value)?;
        Ok(Self { encoding, switching_type, payload })
    }
}

impl Encode for GeneralizedLabelRequest {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.encoding, self.switching_type, self.payload))
    }
}

impl Describe for GeneralizedLabelRequest {
    fn describe(&self, out: &mut impl Fields) {
        out.field("encoding", self.encoding)
            .field("switching_type", self.switching_type)
            .field("payload", self.payload);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for GeneralizedLabelRequest {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any(), g.any(), g.any())
    }
}

described!(GeneralizedLabelRequest);

code_points! {
    /// The LSP encoding type.
    pub struct LspEncoding(u8) {
        PACKET = 1, "packet";
        ETHERNET = 2, "Ethernet";
        PDH = 3, "ANSI/ETSI PDH";
        SONET_SDH = 5, "SONET/SDH";
        DIGITAL_WRAPPER = 7, "digital wrapper";
        LAMBDA = 8, "lambda";
        FIBER = 9, "fiber";
        FIBER_CHANNEL = 11, "FiberChannel";
        G709_ODU = 12, "G.709 digital path";
        G709_OPTICAL_CHANNEL = 13, "G.709 optical channel";
    }

    /// What a link switches: packets, layer 2 frames, time slots, wavelengths or fibers.
    pub struct SwitchingType(u8) {
        PSC_1 = 1, "PSC-1";
        PSC_2 = 2, "PSC-2";
        PSC_3 = 3, "PSC-3";
        PSC_4 = 4, "PSC-4";
        L2SC = 51, "L2SC";
        TDM = 100, "TDM";
        LSC = 150, "LSC";
        FSC = 200, "FSC";
    }

    /// The G-PID, which names an LSP's payload. Packet and Ethernet LSPs use an Ethertype.
    pub struct GeneralizedPid(u16) {
        UNKNOWN = 0, "unknown";
        ASYNC_E4 = 5, "asynchronous E4";
        ASYNC_DS3 = 6, "asynchronous DS3/T3";
        ASYNC_E3 = 7, "asynchronous E3";
        BIT_SYNC_E3 = 8, "bit-synchronous E3";
        BYTE_SYNC_E3 = 9, "byte-synchronous E3";
        ASYNC_DS2 = 10, "asynchronous DS2/T2";
        BIT_SYNC_DS2 = 11, "bit-synchronous DS2/T2";
        ASYNC_E1 = 13, "asynchronous E1";
        BYTE_SYNC_E1 = 14, "byte-synchronous E1";
        BYTE_SYNC_31_DS0 = 15, "byte-synchronous 31 x DS0";
        ASYNC_DS1 = 16, "asynchronous DS1/T1";
        BIT_SYNC_DS1 = 17, "bit-synchronous DS1/T1";
        BYTE_SYNC_DS1 = 18, "byte-synchronous DS1/T1";
        VC11_IN_VC12 = 19, "VC-11 in VC-12";
        ASYNC_DS1_SF = 22, "asynchronous DS1 SF";
        ASYNC_DS1_ESF = 23, "asynchronous DS1 ESF";
        ASYNC_DS3_M23 = 24, "asynchronous DS3 M23";
        ASYNC_DS3_C_BIT = 25, "asynchronous DS3 C-bit parity";
        VT_LOVC = 26, "VT/LOVC";
        STS_SPE_HOVC = 27, "STS SPE/HOVC";
        POS_CRC16 = 28, "POS with CRC-16";
        POS_CRC32 = 29, "POS with CRC-32";
        POS_SCRAMBLED_CRC16 = 30, "scrambled POS with CRC-16";
        POS_SCRAMBLED_CRC32 = 31, "scrambled POS with CRC-32";
        ATM = 32, "ATM";
        ETHERNET = 33, "Ethernet";
        SONET_SDH = 34, "SONET/SDH";
        DIGITAL_WRAPPER = 36, "digital wrapper";
        LAMBDA = 37, "lambda";
        PDH = 38, "ANSI/ETSI PDH";
        LAPS = 40, "LAPS";
        FDDI = 41, "FDDI";
        DQDB = 42, "DQDB";
        FIBER_CHANNEL_3 = 43, "FiberChannel-3";
        HDLC = 44, "HDLC";
        ETHERNET_DIX = 45, "Ethernet V2/DIX";
        ETHERNET_802_3 = 46, "Ethernet 802.3";
        IPV4 = 0x0800, "IPv4";
        IPV6 = 0x86DD, "IPv6";
        MPLS = 0x8847, "MPLS";
    }
}
