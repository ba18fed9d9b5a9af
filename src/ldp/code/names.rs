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
            code => return private_name(code),
        })
    }
}

impl TlvType {
    /// Its name within an ICCP message, if it is assigned there and has no row.
    #[inline]
    pub(crate) const fn raw_icc_name(self) -> Option<&'static str> {
        Some(match self.0 {
            0x0010 => "PW-RED Connect",
            0x0011 => "PW-RED Disconnect",
            0x0012 => "PW-RED Config",
            0x0013 => "Service Name",
            0x0014 => "PW ID",
            0x0015 => "Generalized PW ID",
            0x0016 => "PW-RED State",
            0x0017 => "PW-RED Synchronization Request",
            0x0018 => "PW-RED Synchronization Data",
            0x0019 => "PW-RED Disconnect Cause",
            0x0030 => "mLACP Connect",
            0x0031 => "mLACP Disconnect",
            0x0032 => "mLACP System Config",
            0x0033 => "mLACP Port Config",
            0x0034 => "mLACP Port Priority",
            0x0035 => "mLACP Port State",
            0x0036 => "mLACP Aggregator Config",
            0x0037 => "mLACP Aggregator State",
            0x0038 => "mLACP Synchronization Request",
            0x0039 => "mLACP Synchronization Data",
            0x003A => "mLACP Disconnect Cause",
            0x2000 => "STP Connect",
            0x2001 => "STP Disconnect",
            0x2002 => "STP System Config",
            0x2003 => "STP Region Name",
            0x2004 => "STP Revision Level",
            0x2005 => "STP Instance Priority",
            0x2006 => "STP Configuration Digest",
            0x2007 => "STP Topology Changed Instances",
            0x2008 => "STP CIST Root Time",
            0x2009 => "STP MSTI Root Time",
            0x200A => "STP Synchronization Request",
            0x200B => "STP Synchronization Data",
            0x200C => "STP Disconnect Cause",
            0x200D => "PON Connect",
            0x200E => "PON Disconnect",
            0x200F => "PON Configuration",
            0x2010 => "PON State",
            _ => return None,
        })
    }

    /// Its name, if it is assigned or private and has no row in the default dialect.
    #[inline]
    pub(crate) const fn raw_name(self) -> Option<&'static str> {
        Some(match self.0 {
            0x0001 => "Sequence Number",
            0x0405 => "Cryptographic Authentication",
            0x0407 => "PBB B-MAC List",
            0x0408 => "PBB I-SID List",
            0x050E => "MRT Capability",
            0x0510 => "MT Multipoint Capability",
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
            0x096E => "Bandwidth",
            0x0970 => "UNI Service Level",
            0x0973 => "PSN Tunnel Binding",
            0x0974 => "Egress Protection Capability",
            code => return private_name(code),
        })
    }
}
