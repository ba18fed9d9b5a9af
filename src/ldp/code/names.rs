//! The names of the messages and TLVs that IANA has assigned, and that have no row.
//!
//! A name says nothing of support: these stay raw, and a dialect may take their numbers.

use super::message_type::MessageType;
use super::private::private_name;
use super::tlv_type::TlvType;

impl MessageType {
    /// Its name, if it is assigned or private and has no row.
    #[inline]
    pub(crate) const fn raw_name(self) -> Option<&'static str> {
        Some(match self.0 {
            0x0500 => "Call Setup",
            0x0501 => "Call Release",
            0x0700 => "RG Connect",
            0x0701 => "RG Disconnect",
            0x0702 => "RG Notification",
            0x0703 => "RG Application Data",
            code => return private_name(code),
        })
    }
}

impl TlvType {
    /// Its name, if it is assigned or private and has no row in the default dialect.
    #[inline]
    pub(crate) const fn raw_name(self) -> Option<&'static str> {
        Some(match self.0 {
            0x0001 => "Sequence Number",
            0x0204 => "Upstream-Assigned Label",
            0x0205 => "Upstream-Assigned Label Request",
            0x0405 => "Cryptographic Authentication",
            0x0406 => "MAC Flush Parameters",
            0x0407 => "PBB B-MAC List",
            0x0408 => "PBB I-SID List",
            0x0507 => "Upstream Label Assignment Capability",
            0x050C => "Multi-Topology Capability",
            0x050E => "MRT Capability",
            0x050F => "Targeted Application Capability",
            0x0510 => "MT Multipoint Capability",
            0x0700 => "ICCP Capability",
            0x0703 => "P2MP PW Capability",
            0x0801 => "IPv4 Prefix ER-Hop",
            0x0802 => "IPv6 Prefix ER-Hop",
            0x0803 => "Autonomous System Number ER-Hop",
            0x0804 => "LSPID ER-Hop",
            0x0805 => "L2 PW Address of Switching Point",
            0x0829 => "Label ER-Hop",
            0x082C => "Interface ID",
            0x0831 => "Op-Sp Call ID",
            0x0832 => "GU Call ID",
            0x0833 => "Call Capability",
            0x0834 => "Crankback",
            0x0836 => "LSP_TUNNEL_INTERFACE_ID",
            0x0837 => "Unnumbered Interface ID",
            0x0838 => "SONET/SDH Traffic Parameters",
            0x0902 => "HSMP LSP Capability",
            0x0960 => "IPv4 Source ID",
            0x0961 => "IPv6 Source ID",
            0x0962 => "NSAP Source ID",
            0x0963 => "IPv4 Destination ID",
            0x0964 => "IPv6 Destination ID",
            0x0965 => "NSAP Destination ID",
            0x0966 => "Egress Label",
            0x0967 => "Local Connection ID",
            0x0968 => "Diversity",
            0x0969 => "Contract ID",
            0x096D => "PW Switching Point PE",
            0x096E => "Bandwidth",
            0x0970 => "UNI Service Level",
            0x0971 => "Queue Request",
            0x0972 => "MP Node Protection Capability",
            0x0973 => "PSN Tunnel Binding",
            0x0974 => "Egress Protection Capability",
            code => return private_name(code),
        })
    }
}
