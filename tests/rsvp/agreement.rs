//! That `Receiver` and the rule check agree. The fuzz targets assert it too.

use mpls_wire::Level;
use mpls_wire::rsvp::object::RsvpHop;
use mpls_wire::rsvp::{Message, MessageType, RawMessage, Receiver, Verdict};

/// A receiver refuses `raw`, or a flow of it, just when a violation has an error, and with the same
/// first error and answer.
pub fn assert_agreement(raw: RawMessage<'_>) {
    let receiver = Receiver::new();
    let all = Vec::from_iter(raw.violations());
    let refusals = Vec::from_iter(all.iter().filter_map(|it| Some((it.error()?, it.answer()))));
    assert!(!refusals.is_empty() || all.iter().all(|it| it.level() != Level::Error), "{raw}");

    // What `decode` refuses, a receiver does too.
    assert!(raw.decode().is_ok() || !refusals.is_empty(), "{raw}");

    match receiver.receive(raw) {
        Verdict::Process(Message::Bundle(bundle)) => {
            assert!(bundle.messages().flat_map(|raw| raw.violations()).eq(all), "{raw}");
            return bundle.messages().for_each(assert_agreement);
        }
        // A wrong header may follow the faults of the messages before it.
        Verdict::Ignore(error) if raw.message_type() == MessageType::BUNDLE => {
            assert!(refusals.contains(&(error, None)), "{raw}");
            assert!(all.iter().all(|it| it.answer().is_none()), "{raw}");
        }
        Verdict::Ignore(error) => assert_eq!(refusals.first(), Some(&(error, None)), "{raw}"),
        Verdict::Notify(error) => {
            assert_eq!(refusals.first(), Some(&(error, error.error_value())), "{raw}");
        }
        Verdict::Process(_) => {
            assert_eq!(receiver.refused_flows(raw).next().is_none(), refusals.is_empty(), "{raw}");
        }
    }
    // Each reply reads the whole message.
    for flow in receiver.refused_flows(raw).take(8) {
        let reply = flow.reply(RsvpHop::new([192, 0, 2, 1], 0));
        let answer = reply.and(flow.error().error_value());
        assert!(refusals.contains(&(flow.error(), answer)), "{raw}");
    }
}
