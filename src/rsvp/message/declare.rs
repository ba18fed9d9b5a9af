//! What a row of the table of messages becomes.

/// Declares one typed message: its struct, constructor, accessors, decoder and encoder.
macro_rules! message {
    (
        $(#[$meta:meta])*
        $name:ident = $constant:ident {
            $($(#[$field_meta:meta])* $field:ident: $type:ty,)+
        }
        optional { $($optional:ident: $optional_type:ty,)* }
        repeated { $($repeated:ident: $repeated_type:ty,)* }
    ) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        pub struct $name<'a> {
            /// The flags of its header.
            pub flags: MessageFlags,
            /// The IP TTL that it is sent with.
            pub send_ttl: u8,
            $($(#[$field_meta])* pub $field: $type,)+
            /// Its other objects.
            pub optional: Objects<'a>,
            origin: Origin<'a>,
        }

        impl<'a> $name<'a> {
            /// A message with no flags, no optional objects and a Send_TTL of 255, or 1 for a Hello.
            #[inline]
            pub fn new($($field: impl Into<$type>),+) -> Self {
                let MessageHeader { flags, send_ttl, origin, .. } = MessageHeader::new(Self::TYPE);
                Self { flags, send_ttl, $($field: $field.into(),)+ optional: Objects::default(), origin }
            }

            /// With `objects` as its optional objects, in place of any that it had.
            #[must_use]
            #[inline]
            pub const fn with_optional(self, objects: &'a [Object<'a>]) -> Self {
                Self { optional: Objects::new(objects), ..self }
            }

            /// Its INTEGRITY object, if it has one.
            pub fn integrity(&self) -> Option<Integrity<'a>> {
                self.optional.get()
            }

            /// Its MESSAGE_ID object, if it has one.
            pub fn message_id(&self) -> Option<MessageId> {
                self.optional.get()
            }

            /// Every MESSAGE_ID_ACK and MESSAGE_ID_NACK that it carries, in order.
            pub fn acks(&self) -> impl Iterator<Item = MessageIdAck> + Clone + use<'a> {
                let mandatory = self.mandatory().iter().find_map(|object| FindObject::from_value(&object.value));
                mandatory.into_iter().chain(self.optional.all())
            }

            $(
                /// The first optional object of this type, if there is one.
                #[inline(always)]
                pub fn $optional(&self) -> Option<$optional_type> {
                    self.optional.get()
                }
            )*

            $(
                /// Each optional object of this type, in order.
                #[inline]
                pub fn $repeated(&self) -> impl Iterator<Item = $repeated_type> + Clone + use<'a> {
                    self.optional.all()
                }
            )*

            fn mandatory(&self) -> [Object<'a>; [$(stringify!($field)),+].len()] {
                [$(self.$field.into()),+]
            }

            #[inline(always)]
            fn read(raw: &RawMessage<'a>, checks: Checks) -> Option<Self> {
                let mut layout = Layout::new(raw.body());
                layout.scan(checks)?;
                Some(Self {
                    flags: raw.flags(),
                    send_ttl: raw.send_ttl(),
                    $($field: layout.mandatory()?,)+
                    optional: layout.optional([$(<$type>::CLASS),+]),
                    origin: raw.origin(),
                })
            }

            #[cfg(feature = "arbitrary")]
            #[allow(unused_mut)]
            pub(super) fn generate(g: &mut Generator<'a, '_>) -> Self {
                let bare = Self::new($(g.any::<$type>()),+).with_flags(g.any()).with_send_ttl(g.within(1..=255));
                let mut objects = alloc::vec::Vec::new();
                $(if $crate::rsvp::generate::includes::<$optional_type>(g) {
                    objects.push(g.any::<$optional_type>().into());
                })*
                $(for _ in 0..g.one_of([0, 0, 1, 2]) {
                    objects.push(g.any::<$repeated_type>().into());
                })*
                Self { optional: $crate::rsvp::generate::complete(g, Self::TYPE, &bare.mandatory(), objects), ..bare }
            }
        }

        impl<'a> TypedMessage<'a> for $name<'a> {
            const TYPE: MessageType = MessageType::$constant;
        }

        impl<'a> DecodeMessage<'a> for $name<'a> {
            #[inline(always)]
            fn decode(raw: &RawMessage<'a>, checks: Checks) -> Result<Self, Error> {
                Self::read(raw, checks).ok_or_else(|| explain(raw, &[$((<$type>::CLASS, <$type>::NAME)),+], checks))
            }
        }

        impl EncodeMessage for $name<'_> {}

        impl WriteMessage for $name<'_> {
            #[inline]
            fn header(&self) -> MessageHeader<'_> {
                self.header_as(Self::TYPE)
            }

            fn write_body(&self, out: &mut ObjectWriter<'_, '_>) -> Result<(), BuildError> {
                self.optional.write_around(&self.mandatory(), out)
            }
        }

        impl Describe for $name<'_> {
            fn describe(&self, out: &mut impl Fields) {
                self.header().describe(out);
                out.children("objects", self.mandatory().into_iter().chain(self.optional));
            }
        }

        header_setters!($name<'_>);
        appendable!(for $name<'_>);
        described!($name<'_>);
    };
}
pub(super) use message;

/// Declares the messages from their table, and [`Message`](crate::rsvp::Message) over them all.
///
/// Rows that are joined by `|` share a layout. The Bundle, which holds no objects, is added here.
macro_rules! declare_messages {
    ($(
        $($(#[$meta:meta])* $name:ident = $constant:ident($value:literal), $text:literal, $spec:literal)|+
        => $layout:tt
    )+) => {
        declare_messages!(@rows $($($(#[$meta])* $name = $constant($value), $text, $spec $layout)+)+);
    };
    (@rows $(
        $(#[$meta:meta])*
        $name:ident = $constant:ident($value:literal), $text:literal, $spec:literal { $($layout:tt)+ }
    )+) => {
        /// The structs, apart from the rest so that they can be exported together.
        pub(super) mod messages {
            use super::*;

            $(declare_messages!(@struct $(#[$meta])* $name = $constant, $($layout)+);)+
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
            /// Bundle (RFC 2961).
            Bundle(Bundle<'a>),
            /// A message of any other type.
            Unknown(CustomMessage<'a>),
        }

        kinds!(MessageKind for MessageType {
            $($name = $constant($value), $text, $spec;)+
            Bundle = BUNDLE(12), "Bundle", "RFC 2961";
        });

        impl<'a> Message<'a> {
            pub(crate) fn decode(raw: &RawMessage<'a>, checks: Checks) -> Result<Self, Error> {
                match MessageKind::of(raw.message_type()) {
                    $(Some(MessageKind::$name) => $name::decode(raw, checks).map(Self::$name),)+
                    Some(MessageKind::Bundle) => Bundle::decode(raw, checks).map(Self::Bundle),
                    None => Ok(Self::Unknown((*raw).into())),
                }
            }

            /// Its type.
            pub fn message_type(&self) -> MessageType {
                self.header().message_type
            }

            /// Its optional objects; none if it is a Bundle or unknown.
            pub fn optional(&self) -> Objects<'a> {
                match self {
                    $(Self::$name(message) => message.optional,)+
                    Self::Bundle(_) | Self::Unknown(_) => Objects::default(),
                }
            }

            fn writer(&self) -> &dyn WriteMessage {
                match self {
                    $(Self::$name(message) => message,)+
                    Self::Bundle(message) => message,
                    Self::Unknown(message) => message,
                }
            }

            /// A Bundle exists only as bytes, and gives `None`.
            #[cfg(feature = "arbitrary")]
            pub(crate) fn generate_kind(kind: MessageKind, g: &mut Generator<'a, '_>) -> Option<Self> {
                match kind {
                    $(MessageKind::$name => Some(Self::$name($name::generate(g))),)+
                    MessageKind::Bundle => None,
                }
            }
        }

        impl EncodeMessage for Message<'_> {}

        impl WriteMessage for Message<'_> {
            fn header(&self) -> MessageHeader<'_> {
                self.writer().header()
            }

            fn write_body(&self, out: &mut ObjectWriter<'_, '_>) -> Result<(), BuildError> {
                self.writer().write_body(out)
            }

            fn is_verbatim(&self) -> bool {
                self.writer().is_verbatim()
            }
        }

        impl Describe for Message<'_> {
            fn describe(&self, out: &mut impl Fields) {
                match self {
                    $(Self::$name(message) => message.describe(out),)+
                    Self::Bundle(message) => message.describe(out),
                    Self::Unknown(message) => message.describe(out),
                }
            }
        }

        variants_from!(Message { $($name($name<'a>))+ Bundle(Bundle<'a>) Unknown(CustomMessage<'a>) });
        appendable!(for Message<'_>);
        described!(Message<'_>);
    };
    (@struct $(#[$meta:meta])* $name:ident = $constant:ident, mandatory $($layout:tt)+) => {
        message!($(#[$meta])* $name = $constant $($layout)+);
    };
}
pub(super) use declare_messages;
