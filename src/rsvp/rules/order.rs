//! Where an object stands among the others. Order counts only where an RFC makes it binding.

use super::context::{Classes, Context};
use super::place::{misplaced, repeated};
use super::refusal::Broken;
use super::table::Rule;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::{ObjectClass, ObjectType};
use crate::rsvp::message::flow::is_in_flow;
use crate::rsvp::message::ignored::{P2MP_ROUTE, is_returned};

/// What has come so far in a message.
#[derive(Debug, Clone, Default)]
pub(crate) struct Position {
    /// The classes that are not to come again.
    taken: Classes,
    previous: Option<ObjectClass>,
    is_after_filter: bool,
    /// Whether the latest S2L_SUB_LSP has no secondary route yet.
    is_after_leaf: bool,
}

impl Position {
    /// Tries the place of the next object. Of being misplaced, repeated and out of order, only the
    /// first that applies is told.
    #[inline]
    pub(crate) fn pass(&mut self, message: &Context<'_>, object: ObjectType, out: &mut Broken) {
        let (message_type, class) = (message.raw.message_type(), object.class);
        self.start_group(message, class);
        let once = repeated(object);
        let broken = misplaced(message_type, class)
            .or(once.filter(|_| self.taken.has(class.0.into())))
            .or_else(|| self.out_of_order(message, object));
        // These say nothing of what was asked for, so nothing calls for them to be returned.
        let is_framing =
            matches!(class, ObjectClass::RSVP_HOP | ObjectClass::TIME_VALUES | ObjectClass::STYLE);
        if let Some(rule) = broken.filter(|_| is_framing || !is_returned(message_type, class)) {
            out.insert(rule);
        }
        if once.is_some() {
            self.taken.insert(class.0.into());
        }
        self.step(object);
    }

    /// Each flow, and each session of a Notify, has objects of its own.
    #[inline]
    fn start_group(&mut self, message: &Context<'_>, class: ObjectClass) {
        let own: &[_] = match class {
            ObjectClass::FILTER_SPEC if !message.is_path() => {
                &[ObjectClass::LABEL, ObjectClass::RECORD_ROUTE]
            }
            ObjectClass::SESSION if message.is(MessageType::NOTIFY) => &[
                ObjectClass::SESSION,
                ObjectClass::ADMIN_STATUS,
                ObjectClass::SESSION_ATTRIBUTE,
                ObjectClass::STYLE,
            ],
            _ => &[],
        };
        own.iter().for_each(|&class| self.taken.remove(class.0.into()));
    }

    #[inline]
    fn step(&mut self, ObjectType { class, c_type }: ObjectType) {
        match class {
            // It may be anywhere (RFC 2205, section 3.1.2).
            ObjectClass::NULL => return,
            // These may part a filter from its label (RFC 5420, section 9; RFC 6107, section 3.5).
            ObjectClass::LSP_ATTRIBUTES | ObjectClass::LSP_TUNNEL_INTERFACE_ID
                if self.previous == Some(ObjectClass::FILTER_SPEC) =>
            {
                return;
            }
            ObjectClass::FILTER_SPEC => (self.is_after_filter, self.is_after_leaf) = (true, false),
            ObjectClass::S2L_SUB_LSP => self.is_after_leaf = true,
            ObjectClass::SECONDARY_EXPLICIT_ROUTE | ObjectClass::SECONDARY_RECORD_ROUTE => {
                self.is_after_leaf &= c_type != P2MP_ROUTE;
            }
            _ => {}
        }
        self.previous = Some(class);
    }

    #[inline]
    fn out_of_order(&self, message: &Context<'_>, object: ObjectType) -> Option<Rule> {
        let has_style = matches!(
            message.raw.message_type(),
            MessageType::RESV
                | MessageType::RESV_ERR
                | MessageType::RESV_TEAR
                | MessageType::RESV_CONF
        );
        let (rule, holds) = match object.class {
            ObjectClass::INTEGRITY => (Rule::INTEGRITY_FIRST, self.previous.is_none()),
            ObjectClass::MESSAGE_ID | ObjectClass::MESSAGE_ID_ACK => {
                let before = [ObjectClass::INTEGRITY, ObjectClass::MESSAGE_ID_ACK];
                (Rule::MESSAGE_ID_ORDER, self.previous.is_none_or(|it| before.contains(&it)))
            }
            ObjectClass::SECONDARY_EXPLICIT_ROUTE => {
                (Rule::P2MP_SERO_POSITION, self.is_after_leaf || object.c_type != P2MP_ROUTE)
            }
            _ if has_style => self.among_flows(message, object)?,
            _ => return None,
        };
        (!holds).then_some(rule)
    }

    /// The rule for the place of `object` in a message that ends with flows, and whether it holds.
    #[inline]
    fn among_flows(&self, message: &Context<'_>, object: ObjectType) -> Option<(Rule, bool)> {
        let is_after_style = self.taken.has(ObjectClass::STYLE.0.into());
        Some(match object.class {
            ObjectClass::LABEL if self.is_after_filter => {
                (Rule::LABEL_FOLLOWS_FILTER, self.previous == Some(ObjectClass::FILTER_SPEC))
            }
            ObjectClass::LABEL | ObjectClass::RECORD_ROUTE => {
                (Rule::FLOW_OBJECT_BEFORE_FILTER, self.is_after_filter)
            }
            ObjectClass::LSP_ATTRIBUTES => (Rule::ATTRIBUTES_MISPLACED, self.is_after_filter),
            ObjectClass::S2L_SUB_LSP => (Rule::S2L_BEFORE_FILTER, self.is_after_filter),
            ObjectClass::SECONDARY_RECORD_ROUTE if object.c_type == P2MP_ROUTE => {
                (Rule::P2MP_SRRO_POSITION, self.is_after_leaf)
            }
            ObjectClass::SECONDARY_RECORD_ROUTE => (Rule::SRRO_BEFORE_FILTER, self.is_after_filter),
            class if is_in_flow(class) => {
                (Rule::STYLE_LAST, is_after_style || !message.has(ObjectClass::STYLE))
            }
            // RFC 6107, section 3.5, puts this in a flow, and so may another RFC an unknown class.
            ObjectClass::NULL | ObjectClass::LSP_TUNNEL_INTERFACE_ID => return None,
            class => (Rule::STYLE_LAST, !is_after_style || !class.is_decoded()),
        })
    }
}
