//! The part of a typed message that is RSVP's own; `wire::messages!` has the rest.

macro_rules! rsvp_message {
    (
        $(#[$meta:meta])*
        $name:ident { $($(#[$field_meta:meta])* $field:ident: $type:ty,)+ }
        optional [$($optional:ty),*] repeated [$($repeated:ty),*]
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

            /// With `objects` as its optional objects, in place of any that it had. A received message is then
            /// written in the order of a built one; an `Editor` keeps its order.
            #[must_use]
            #[inline]
            pub const fn with_optional(self, objects: &'a [Object<'a>]) -> Self {
                Self { optional: Objects::new(objects), ..self }
            }

            /// Adds `objects`: one, an `Option` of one, or a slice of them. They go as late in the
            /// message as [their class allows](crate::rsvp::message#order).
            #[inline]
            pub const fn append<U: EncodeObjects>(self, objects: U) -> Appended<Self, U> {
                Appended { message: self, objects }
            }

            /// Its INTEGRITY object, if it has one.
            #[inline]
            pub fn integrity(&self) -> Option<Integrity<'a>> {
                let mandatory = self.mandatory().iter().find_map(|object| FindObject::from_value(&object.value));
                mandatory.or_else(|| self.optional.get())
            }

            /// Its MESSAGE_ID object, if it has one.
            #[inline]
            pub fn message_id(&self) -> Option<MessageId> {
                self.optional.get()
            }

            /// Every MESSAGE_ID_ACK and MESSAGE_ID_NACK that it carries, in order.
            #[inline]
            pub fn acks(&self) -> impl Iterator<Item = MessageIdAck> + Clone + use<'a> {
                let mandatory = self.mandatory().iter().find_map(|object| FindObject::from_value(&object.value));
                mandatory.into_iter().chain(self.optional.all())
            }

            #[inline]
            fn mandatory(&self) -> [Object<'a>; [$(stringify!($field)),+].len()] {
                [$(self.$field.into()),+]
            }

            #[inline]
            const fn received(raw: &RawMessage<'a>, $($field: $type,)+ optional: Objects<'a>) -> Self {
                Self { flags: raw.flags(), send_ttl: raw.send_ttl(), $($field,)+ optional, origin: raw.origin() }
            }

            #[inline]
            const fn own_header(&self) -> MessageHeader<'_> {
                self.header_as(Self::TYPE)
            }

            #[cfg(feature = "arbitrary")]
            #[allow(unused_mut)]
            fn generate(g: &mut Generator<'a, '_>, (): &()) -> Self {
                let bare = Self::new($(g.any::<$type>()),+).with_flags(g.any()).with_send_ttl(g.within(1..=255));
                let mut objects = alloc::vec::Vec::new();
                $(if includes::<$optional>(g) {
                    objects.push(g.any::<$optional>().into());
                })*
                $(for _ in 0..g.one_of([0, 0, 1, 2]) {
                    objects.push(g.any::<$repeated>().into());
                })*
                Self { optional: complete(g, Self::TYPE, &bare.mandatory(), objects), ..bare }
            }
        }

        impl Describe for $name<'_> {
            fn describe(&self, out: &mut impl Fields) {
                self.own_header().describe(out);
                out.children("objects", self.mandatory().into_iter().chain(self.optional));
            }
        }
    };
}
pub(crate) use rsvp_message;
