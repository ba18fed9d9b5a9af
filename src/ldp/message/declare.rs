//! What a row of the table of messages becomes.

/// Declares one typed message: its struct, constructor, accessors, decoder and encoder.
macro_rules! message {
    (
        $(#[$meta:meta])*
        $name:ident = $constant:ident, $text:literal {
            $($(#[$field_meta:meta])* $field:ident: $type:ty,)*
        }
        optional { $($optional:ident: $optional_type:ty,)* }
        repeated { $($repeated:ident: $repeated_type:ty,)* }
    ) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub struct $name<'a> {
            /// Its message ID.
            pub id: MessageId,
            /// Whether a receiver that does not know its type ignores it silently.
            pub u_bit: bool,
            $($(#[$field_meta])* pub $field: $type,)*
            /// Its other TLVs.
            pub optional: Tlvs<'a>,
        }

        impl<'a> $name<'a> {
            /// A message with U clear and no optional TLVs.
            #[inline(always)]
            pub fn new(id: impl Into<MessageId> $(, $field: impl Into<$type>)*) -> Self {
                Self { id: id.into(), u_bit: false, $($field: $field.into(),)* optional: Tlvs::default() }
            }

            /// With `tlvs` as its optional TLVs, in place of any that it had.
            #[must_use]
            #[inline]
            pub const fn with_optional(self, tlvs: &'a [Tlv<'a>]) -> Self {
                Self { optional: Tlvs::new(tlvs), ..self }
            }

            $(
                /// The first optional TLV of this type, if there is one.
                #[inline]
                pub fn $optional(&self) -> Option<$optional_type> {
                    self.optional.get()
                }
            )*

            $(
                /// Each optional TLV of this type, in order.
                #[inline]
                pub fn $repeated(&self) -> impl Iterator<Item = $repeated_type> + Clone + use<'a> {
                    self.optional.all()
                }
            )*

            #[inline(always)]
            #[allow(unused_mut)]
            fn decode_usual(raw: &RawMessage<'a>, dialect: &Dialect) -> Option<Self> {
                let mut layout = UsualLayout::new(raw, Self::TYPE, dialect);
                $(let $field = layout.mandatory()?;)*
                Some(Self { id: raw.id(), u_bit: raw.u_bit(), $($field,)* optional: layout.optional()? })
            }

            #[inline]
            pub(super) fn decode_outlined(raw: &RawMessage<'a>, dialect: &Dialect) -> Result<Self, Error> {
                match Self::decode_usual(raw, dialect) {
                    Some(message) => Ok(message),
                    None => Self::decode_any(raw, dialect, &judge_by_format(dialect)),
                }
            }

            #[inline(never)]
            #[allow(unused_mut)]
            pub(super) fn decode_any(raw: &RawMessage<'a>, dialect: &Dialect, judge: Judge<'_>) -> Result<Self, Error> {
                let mut layout = AnyLayout::new(raw, dialect, judge)?;
                $(let $field = layout.mandatory()?;)*
                Ok(Self { id: raw.id(), u_bit: raw.u_bit(), $($field,)* optional: layout.optional() })
            }

            #[cfg(feature = "arbitrary")]
            #[allow(unused_mut)]
            pub(super) fn generate(g: &mut Generator<'a, '_>, dialect: &Dialect) -> Self {
                let bare = Self::new(g.any::<MessageId>() $(, g.any::<$type>())*);
                let mut tlvs = alloc::vec::Vec::new();
                $(if g.within(0..=2) == 2 {
                    tlvs.push(g.any::<$optional_type>().into());
                })*
                $(for _ in 0..g.one_of([0, 0, 1, 2]) {
                    tlvs.push(g.any::<$repeated_type>().into());
                })*
                $crate::ldp::generate::with_optional(g, dialect, tlvs, |optional| Self { optional, ..bare })
            }
        }

        impl<'a> TypedMessage<'a> for $name<'a> {
            const TYPE: MessageType = MessageType::$constant;
        }

        impl<'a> DecodeMessage<'a> for $name<'a> {
            #[inline(always)]
            fn decode(raw: &RawMessage<'a>, dialect: &Dialect) -> Result<Self, Error> {
                if Self::TYPE == MessageType::LABEL_MAPPING
                    && let Some(mapping) = super::super::common::ipv4_mapping(raw, dialect)
                    && let Message::$name(message) = Message::LabelMapping(mapping)
                {
                    return Ok(message);
                }
                cold(&(*raw, *dialect), |(raw, dialect)| Self::decode_outlined(raw, dialect))
            }
        }

        impl EncodeMessage for $name<'_> {}

        impl WriteMessage for $name<'_> {
            #[inline(always)]
            fn header(&self, dialect: &Dialect) -> MessageHeader {
                MessageHeader { message_type: dialect.message_type(Self::TYPE), u_bit: self.u_bit, id: self.id }
            }

            #[inline(always)]
            fn write_parameters(&self, out: &mut TlvWriter<'_, '_>) -> Result<(), BuildError> {
                if !self.optional.add_nothing() {
                    return out.detached(|out| cold(self, |this| this.optional.write_around(&[$(&this.$field),*], out)));
                }
                $(self.$field.write_tlvs(out)?;)*
                Ok(())
            }
        }

        impl Describe for $name<'_> {
            fn describe(&self, out: &mut impl Fields) {
                describe_kind(out, Self::TYPE, Some($text));
                let tlvs = self.optional.after([$(Tlv::in_message(self.$field, Self::TYPE)),*]);
                out.field("id", self.id).flag("u", self.u_bit).children("tlvs", tlvs);
            }
        }

        appendable!(for $name<'_>);
        described!($name<'_>);
    };
}
pub(super) use message;

/// Declares the messages from their table, and [`Message`](crate::ldp::Message) over them all.
///
/// Rows that are joined by `|` share a layout.
macro_rules! declare_messages {
    ($(
        $($(#[$meta:meta])* $name:ident = $constant:ident($value:literal), $text:literal, $spec:literal)|+
        => $mandatory:tt
        optional $optional:tt
        repeated $repeated:tt
    )+) => {
        declare_messages!(@rows $($(
            $(#[$meta])* $name = $constant($value), $text, $spec $mandatory optional $optional repeated $repeated
        )+)+);
    };
    (@rows $(
        $(#[$meta:meta])*
        $name:ident = $constant:ident($value:literal), $text:literal, $spec:literal $mandatory:tt
        optional $optional:tt
        repeated $repeated:tt
    )+) => {
        /// The structs, apart from the rest so that they can be exported together.
        pub(super) mod messages {
            use super::*;

            $(message! {
                $(#[$meta])*
                $name = $constant, $text $mandatory optional $optional repeated $repeated
            })+
        }

        use messages::*;

        /// A decoded message.
        ///
        /// A type that is [`Unknown`](Self::Unknown) today may have a variant in a later release.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Message<'a> {
            $(
                #[doc = concat!($text, " (", $spec, ").")]
                $name($name<'a>),
            )+
            /// A vendor-private or experimental message.
            Private(PrivateMessage<'a>),
            /// A message of any other type.
            Unknown(CustomMessage<'a>),
        }

        kinds!(MessageKind for MessageType { $($name = $constant($value), $text, $spec;)+ });

        impl<'a> Message<'a> {
            #[inline(always)]
            pub(crate) fn decode(raw: &RawMessage<'a>, dialect: &Dialect) -> Result<Self, Error> {
                if let Some(mapping) = super::common::ipv4_mapping(raw, dialect)
                {
                    return Ok(Self::LabelMapping(mapping));
                }
                cold(&(*raw, *dialect), |(raw, dialect)| Self::decode_by_table(raw, dialect))
            }

            #[inline(never)]
            fn decode_by_table(raw: &RawMessage<'a>, dialect: &Dialect) -> Result<Self, Error> {
                match dialect.message_kind(raw.message_type()) {
                    $(Some(MessageKind::$name) => $name::decode_outlined(raw, dialect).map(Self::$name),)+
                    None => Self::decode_untyped(raw),
                }
            }

            /// Decodes with `judge` deciding on each TLV.
            pub(crate) fn decode_judging(raw: &RawMessage<'a>, dialect: &Dialect, judge: Judge<'_>) -> Result<Self, Error> {
                match dialect.message_kind(raw.message_type()) {
                    $(Some(MessageKind::$name) => $name::decode_any(raw, dialect, judge).map(Self::$name),)+
                    None => Self::decode_untyped(raw),
                }
            }

            fn decode_untyped(raw: &RawMessage<'a>) -> Result<Self, Error> {
                match raw.message_type().private_name() {
                    Some(_) => PrivateMessage::decode(raw).map(Self::Private),
                    None => Ok(Self::Unknown((*raw).into())),
                }
            }

            /// Its type; for a typed message, the constant, whatever the dialect.
            pub fn message_type(&self) -> MessageType {
                self.header(&Dialect::new()).message_type
            }

            /// Its message ID.
            pub fn id(&self) -> MessageId {
                self.header(&Dialect::new()).id
            }

            /// Its optional TLVs; none if it is private or unknown.
            pub fn optional(&self) -> Tlvs<'a> {
                match self {
                    $(Self::$name(message) => message.optional,)+
                    Self::Private(_) | Self::Unknown(_) => Tlvs::default(),
                }
            }

            fn writer(&self) -> &dyn WriteMessage {
                match self {
                    $(Self::$name(message) => message,)+
                    Self::Private(message) => message,
                    Self::Unknown(message) => message,
                }
            }

            #[cfg(feature = "arbitrary")]
            pub(crate) fn generate_kind(kind: MessageKind, g: &mut Generator<'a, '_>, dialect: &Dialect) -> Self {
                match kind {
                    $(MessageKind::$name => Self::$name($name::generate(g, dialect)),)+
                }
            }
        }

        impl EncodeMessage for Message<'_> {}

        impl WriteMessage for Message<'_> {
            fn header(&self, dialect: &Dialect) -> MessageHeader {
                self.writer().header(dialect)
            }

            fn write_parameters(&self, out: &mut TlvWriter<'_, '_>) -> Result<(), BuildError> {
                self.writer().write_parameters(out)
            }
        }

        impl Describe for Message<'_> {
            fn describe(&self, out: &mut impl Fields) {
                match self {
                    $(Self::$name(message) => message.describe(out),)+
                    Self::Private(message) => message.describe(out),
                    Self::Unknown(message) => message.describe(out),
                }
            }
        }

        variants_from!(Message { $($name($name<'a>))+ Private(PrivateMessage<'a>) Unknown(CustomMessage<'a>) });
        appendable!(for Message<'_>);
        described!(Message<'_>);
    };
}
pub(super) use declare_messages;
