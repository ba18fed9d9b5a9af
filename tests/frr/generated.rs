//! Valid messages from the generator, steered to what FRR supports.

use std::collections::BTreeMap;

use mpls_wire::Support;
use mpls_wire::fuzz::Steering;
use mpls_wire::ldp::fec::FecType;
use mpls_wire::ldp::{LdpId, Message, MessageType as M, Pdu, Receiver, StatusCode, TlvType as T};

use crate::lab::{US, beside_frr};
use crate::rules::hurry;
use crate::{discover, open, packed, reaction_to};

const FRR_SUPPORTS: Receiver = Receiver::new()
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
        T::LABEL_REQUEST_ID,
        T::PW_STATUS,
        T::TYPED_WILDCARD_CAPABILITY,
        T::UNRECOGNIZED_NOTIFICATION_CAPABILITY,
    ]))
    .with_fecs(Support::only(&[
        FecType::WILDCARD,
        FecType::PREFIX,
        FecType::TYPED_WILDCARD,
        FecType::PW_ID,
    ]));

/// Those of a session that is up.
const MESSAGES: [M; 10] = [
    M::NOTIFICATION,
    M::KEEPALIVE,
    M::CAPABILITY,
    M::ADDRESS,
    M::ADDRESS_WITHDRAW,
    M::LABEL_MAPPING,
    M::LABEL_REQUEST,
    M::LABEL_WITHDRAW,
    M::LABEL_RELEASE,
    M::LABEL_ABORT_REQUEST,
];

#[test]
#[ignore = "needs root, iproute2 and FRR"]
fn frr_finds_no_fault_in_the_format_of_two_thousand_messages() {
    let steering =
        Steering::new(FRR_SUPPORTS).with_messages(&MESSAGES).with_ldp_id(LdpId::new(US, 0));
    let samples = Vec::from_iter(steering.valid().unwrap().samples(646).take(2000));
    beside_frr(|_| {
        let neighbour = discover();
        hurry();
        let (mut session, mut complaints) = (open(neighbour), BTreeMap::<_, Vec<_>>::new());
        let messages =
            samples.iter().flat_map(|it| Pdu::parse(it.as_bytes()).unwrap().messages().flatten());
        // A fatal Notification is right to end the session.
        let ends_session = |raw: &mpls_wire::ldp::RawMessage| matches!(raw.decode(), Ok(Message::Notification(it)) if it.status.fatal);
        let mut sent = 0;
        for raw in messages.filter(|raw| !ends_session(raw)).take(2000) {
            sent += 1;
            let reaction = reaction_to(&mut session, &packed(&raw));
            // A request may well have no route, and the answer to that comes late.
            if let Some(status) = reaction.answers.iter().find(|it| it.code != StatusCode::NO_ROUTE)
            {
                complaints.entry(status.code.to_string()).or_default().push(raw.to_string());
            }
            if reaction.is_closed {
                session = open(neighbour);
            }
        }
        assert_eq!(sent, 2000);
        // FRR does not expect the TLV that RFC 5036, section 3.5.9.1, has this Notification carry.
        let unknown = complaints.remove("Unknown TLV").unwrap();
        assert!(
            unknown.iter().all(|it| it.contains("Status: Label Request Aborted")),
            "{unknown:#?}"
        );
        assert_eq!(complaints, BTreeMap::new());
    });
}
