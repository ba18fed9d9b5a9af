//! What the rows of a table of messages become.

/// Declares a protocol's typed messages from their table, and its `Message` over them all.
///
/// A row has a message's mandatory elements, which become fields, and those that may appear once or
/// any number of times, which become methods. Rows that are joined by `|` share all three.
///
/// What differs between the protocols, which is the header, is left to the macro `$frame`. The other
/// names, such as `Walk` and `RawMessage`, are those that both protocols have.
macro_rules! messages {
    (
        protocol $protocol:ident, framed by $frame:ident!, with $list:ident, generated for $setting:ty,
        besides $others:tt
        $($($(#[$meta:meta])* $name:ident = $constant:ident($value:literal), $text:literal, $spec:literal)|+
            => $mandatory:tt optional $optional:tt repeated $repeated:tt)+
    ) => {
        $($($crate::wire::messages! {
            @struct $protocol $frame $(#[$meta])* $name = $constant $mandatory $optional $repeated
        })+)+
        $crate::wire::messages!(@enum $protocol $list $setting, $others $($($name = $constant($value), $text, $spec;)+)+);
    };

    (
        @struct $protocol:ident $frame:ident $(#[$meta:meta])* $name:ident = $constant:ident
        { $($(#[$field_meta:meta])* $field:ident: $type:ty,)* }
        { $($optional:ident: $optional_type:ty,)* }
        { $($repeated:ident: $repeated_type:ty,)* }
    ) => {
        $frame! {
            $(#[$meta])*
            $name { $($(#[$field_meta])* $field: $type,)* }
            optional [$($optional_type),*] repeated [$($repeated_type),*]
        }

        impl<'a> $name<'a> {
            $(
                /// The first optional element of this type, if there is one.
                #[inline(always)]
                pub fn $optional(&self) -> Option<$optional_type> {
                    self.optional.get()
                }
            )*

            $(
                /// Each optional element of this type, in order.
                #[inline]
                pub fn $repeated(&self) -> impl Iterator<Item = $repeated_type> + Clone + use<'a> {
                    self.optional.all()
                }
            )*
        }

        impl<'a> TypedMessage<'a> for $name<'a> {
            const TYPE: MessageType = MessageType::$constant;
        }

        impl<'a> ReadMessage<'a> for $name<'a> {
            const FIELDS: &'static [Mandatory] = &[$(Mandatory::of::<$type>()),*];

            #[inline(always)]
            fn read(raw: &RawMessage<'a>, judge: &mut impl Judge<'a>) -> Option<Self> {
                let mut walk = Walk::new(raw, judge);
                $(let $field = walk.find::<$type>()?;)*
                walk.judge_others()?;
                $(let $field = walk.decode($field)?;)*
                Some(Self::received(raw, $($field,)* walk.optional(Self::FIELDS)))
            }

            #[inline]
            fn from_message(message: Message<'a>) -> Option<Self> {
                if let Message::$name(message) = message { Some(message) } else { None }
            }
        }

        impl EncodeMessage for $name<'_> {}

        impl $crate::wire::WriteMessage<$protocol> for $name<'_> {
            #[inline(always)]
            fn header(&self) -> <$protocol as $crate::wire::Protocol>::Header<'_> {
                self.own_header()
            }

            #[inline(always)]
            fn write_body(
                &self,
                out: &mut <$protocol as $crate::wire::Protocol>::Writer<'_>,
            ) -> Result<(), $crate::wire::BuildError> {
                if self.optional.has_layout() {
                    return out.cold(self, |this, out| this.optional.write_around(&[$(&this.$field),*], out));
                }
                $(out.put(&self.$field)?;)*
                out.put(&self.optional)
            }
        }

        $crate::wire::described!($name<'_>);
    };

    (
        @enum $protocol:ident $list:ident $setting:ty,
        { $($(#[$other_meta:meta])* $other:ident($other_type:ty),)+ }
        $($name:ident = $constant:ident($value:literal), $text:literal, $spec:literal;)+
    ) => {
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
            $($(#[$other_meta])* $other($other_type),)+
        }

        $crate::wire::kinds!(MessageKind for MessageType { $($name = $constant($value), $text, $spec;)+ });

        impl MessageKind {
            /// The mandatory elements of this row.
            #[inline]
            pub(crate) const fn fields(self) -> &'static [Mandatory] {
                match self {
                    $(Self::$name => $name::FIELDS,)+
                }
            }
        }

        impl<'a> Message<'a> {
            /// Walks `raw` as the row `kind`.
            #[inline(always)]
            pub(crate) fn read<J: Judge<'a>>(kind: MessageKind, raw: &RawMessage<'a>, judge: J) -> J::Outcome {
                // In one function, the rows would share a large frame and slow each other down.
                #[inline(never)]
                fn read_row<'a, M, J>(raw: &RawMessage<'a>, mut judge: J) -> J::Outcome
                where
                    M: ReadMessage<'a> + Into<Message<'a>>,
                    J: Judge<'a>,
                {
                    match M::read(raw, &mut judge) {
                        Some(message) => J::accept(message.into()),
                        None => judge.refuse(raw, M::FIELDS),
                    }
                }

                match kind {
                    $(MessageKind::$name => read_row::<$name<'a>, J>(raw, judge),)+
                }
            }

            #[inline]
            fn writer(&self) -> &dyn $crate::wire::WriteMessage<$protocol> {
                match self {
                    $(Self::$name(message) => message,)+
                    $(Self::$other(message) => message,)+
                }
            }

            /// Its type; for a typed message, the constant, whatever the dialect.
            #[inline]
            pub fn message_type(&self) -> MessageType {
                $crate::wire::WriteMessage::header(self).message_type
            }

            /// Its optional elements; none if it has no typed ones, as when it is unknown.
            #[inline]
            pub fn optional(&self) -> $list<'a> {
                match self {
                    $(Self::$name(message) => message.optional,)+
                    $(Self::$other(_))|+ => $list::default(),
                }
            }

            #[cfg(feature = "arbitrary")]
            pub(crate) fn generate_kind(kind: MessageKind, g: &mut $crate::wire::Generator<'a, '_>, setting: &$setting) -> Self {
                match kind {
                    $(MessageKind::$name => Self::$name($name::generate(g, setting)),)+
                }
            }
        }

        impl EncodeMessage for Message<'_> {}

        impl $crate::wire::WriteMessage<$protocol> for Message<'_> {
            #[inline]
            fn header(&self) -> <$protocol as $crate::wire::Protocol>::Header<'_> {
                match self {
                    $(Self::$name(message) => message.header(),)+
                    $(Self::$other(message) => message.header(),)+
                }
            }

            #[inline]
            fn write_body(
                &self,
                out: &mut <$protocol as $crate::wire::Protocol>::Writer<'_>,
            ) -> Result<(), $crate::wire::BuildError> {
                self.writer().write_body(out)
            }

            #[inline]
            fn is_slow_to_measure(&self) -> bool {
                true
            }
        }

        impl $crate::wire::Describe for Message<'_> {
            fn describe(&self, out: &mut impl $crate::wire::Fields) {
                match self {
                    $(Self::$name(message) => message.describe(out),)+
                    $(Self::$other(message) => message.describe(out),)+
                }
            }
        }

        $crate::wire::variants_from!(Message<'a> { $($name($name<'a>)),+, $($other($other_type)),+ });
        $crate::wire::described!(Message<'_>);
    };
}
pub(crate) use messages;
