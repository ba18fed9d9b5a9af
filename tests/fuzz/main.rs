//! The module `fuzz`: steering, broken rules, the mutator, proptest, and the bugs that they find.

#![cfg(feature = "proptest")]

mod breaking;
mod mutating;
mod plain_stack;
mod planted;
mod shrinking;
mod steering;
mod values;

use mpls_wire::Support;
use mpls_wire::ldp::fec::FecType;
use mpls_wire::ldp::{MessageType as M, Receiver, TlvType as T};

/// A stack of RFC 5036 alone, for generic labels.
const PLAIN: Receiver = Receiver::new()
    .with_messages(Support::only(&[
        M::NOTIFICATION,
        M::HELLO,
        M::INITIALIZATION,
        M::KEEPALIVE,
        M::ADDRESS,
        M::ADDRESS_WITHDRAW,
        M::LABEL_MAPPING,
        M::LABEL_REQUEST,
        M::LABEL_WITHDRAW,
        M::LABEL_RELEASE,
        M::LABEL_ABORT_REQUEST,
    ]))
    .with_tlvs(Support::only(&[
        T::FEC,
        T::ADDRESS_LIST,
        T::HOP_COUNT,
        T::PATH_VECTOR,
        T::GENERIC_LABEL,
        T::STATUS,
        T::EXTENDED_STATUS,
        T::RETURNED_PDU,
        T::RETURNED_MESSAGE,
        T::HELLO_PARAMETERS,
        T::IPV4_TRANSPORT_ADDRESS,
        T::CONFIGURATION_SEQUENCE,
        T::IPV6_TRANSPORT_ADDRESS,
        T::SESSION_PARAMETERS,
        T::LABEL_REQUEST_ID,
    ]))
    .with_fecs(Support::only(&[FecType::WILDCARD, FecType::PREFIX]));

fn ldp_messages(bytes: &[u8]) -> Vec<mpls_wire::ldp::RawMessage<'_>> {
    mpls_wire::ldp::Pdu::parse(bytes).unwrap().messages().map(Result::unwrap).collect()
}
