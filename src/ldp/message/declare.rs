//! The part of a typed message that is LDP's own; `wire::messages!` has the rest.

macro_rules! ldp_message {
    (
        $(#[$meta:meta])*
        $name:ident { $($(#[$field_meta:meta])* $field:ident: $type:ty,)* }
        optional [$($optional:ty),*] repeated [$($repeated:ty),*]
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

            /// With `tlvs` as its optional TLVs, in place of any that it had. A received message is then
            /// written in the order of a built one; an `Editor` keeps its order.
            #[must_use]
            #[inline]
            pub const fn with_optional(self, tlvs: &'a [Tlv<'a>]) -> Self {
                Self { optional: Tlvs::new(tlvs), ..self }
            }

            /// Adds `tlvs` at the end: one TLV, an `Option` of one, or a slice of them.
            #[inline]
            pub const fn append<U: EncodeTlvs>(self, tlvs: U) -> Appended<Self, U> {
                Appended { message: self, tlvs }
            }

            #[inline]
            const fn received(raw: &RawMessage<'a>, $($field: $type,)* optional: Tlvs<'a>) -> Self {
                Self { id: raw.id(), u_bit: raw.u_bit(), $($field,)* optional: optional.in_message(Self::TYPE) }
            }

            #[inline]
            const fn own_header(&self) -> MessageHeader {
                MessageHeader { message_type: Self::TYPE, is_constant: true, u_bit: self.u_bit, id: self.id }
            }

            #[cfg(feature = "arbitrary")]
            #[allow(unused_mut)]
            fn generate(g: &mut Generator<'a, '_>, dialect: &Dialect) -> Self {
                let bare = Self::new(g.any::<MessageId>() $(, fit_field(g.any::<$type>()))*);
                let mut tlvs = alloc::vec::Vec::new();
                $(if g.within(0..=2) == 2 {
                    tlvs.push(g.any::<$optional>().into());
                })*
                $(for _ in 0..g.one_of([0, 0, 1, 2]) {
                    tlvs.push(g.any::<$repeated>().into());
                })*
                with_optional(g, dialect, tlvs, |optional| Self { optional, ..bare })
            }
        }

        impl Describe for $name<'_> {
            fn describe(&self, out: &mut impl Fields) {
                describe_kind(out, Self::TYPE, Some(MessageKind::$name.name()));
                let tlvs = [$(Tlv::in_message(self.$field, Self::TYPE)),*].into_iter().chain(self.optional);
                let tlvs = tlvs.map(|tlv| InMessage(tlv, Some(Self::TYPE)));
                out.field("id", self.id).flag("u", self.u_bit).children("tlvs", tlvs);
            }
        }
    };
}
pub(crate) use ldp_message;
