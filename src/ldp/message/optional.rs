//! A typed message's optional TLVs, and the layout that it arrived in.

use core::fmt;
use core::iter::FusedIterator;

use crate::ldp::code::dialect::{Dialect, TlvDialect};
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::fec::list::Fec;
use crate::ldp::typed::element::TlvElement;
use crate::ldp::typed::table::{TlvValue, TypedTlv};
use crate::ldp::typed::tlv::{Setting, Tlv};
use crate::ldp::typed::writer::{Ldp, TlvWriter};
#[cfg(feature = "alloc")]
use crate::wire::owned::{Ownable, Owned};
use crate::wire::{
    BuildError, Cursor, Decode, Entry, Listed, MAX_MANDATORY, Optional, Place, ValueError,
    WriteElements,
};

/// The optional TLVs of a typed message, in order, repeats and unknown ones included.
///
/// Like a [`List`](crate::List), it holds either checked wire bytes or a slice of your own. A
/// received one also remembers how the mandatory TLVs stood among them, which equality ignores.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Tlvs<'a>(Optional<'a, Tlv<'a>, Setting>);

impl<'a> Tlvs<'a> {
    /// A list of `tlvs`.
    #[inline]
    pub const fn new(tlvs: &'a [Tlv<'a>]) -> Self {
        Self(Optional::given(
            tlvs,
            Setting { dialect: Dialect::new().tlvs, is_initialization: false },
        ))
    }

    /// Whether there are none.
    #[inline]
    pub fn is_empty(&self) -> bool {
        { self.0 }.next_entry().is_none()
    }

    /// Each of them.
    #[inline]
    pub const fn iter(&self) -> TlvsIter<'a> {
        TlvsIter(self.0)
    }

    /// The first that is a `T`.
    #[inline]
    pub fn get<T: TypedTlv<'a>>(&self) -> Option<T> {
        self.all().next()
    }

    /// The first that is a `T`, to keep beyond the message. Needs the feature `alloc`.
    #[cfg(feature = "alloc")]
    pub fn keep<T>(&self) -> Option<Owned<T::View<'static>>>
    where
        T: TypedTlv<'a> + Ownable<View<'static>: Ownable<Tag = T::Tag>>,
    {
        Owned::new(self.get::<T>()?).ok()
    }

    /// The first received TLV that is a `T`, which may be one of your own.
    ///
    /// # Errors
    /// If that has a malformed value.
    pub fn decode_as<T: TlvElement + Decode<'a>>(&self) -> Result<Option<T>, ValueError> {
        let dialect = self.0.context.dialect;
        let tlv_type =
            T::type_in(&Dialect::for_tlvs(dialect)).filter(|_| !T::IS_ICC || dialect.is_icc());
        let mut values = self.0.each(|entry, _| match entry {
            Entry::Wire(header, value) => Some((header.tlv_type(), value)),
            Entry::Item(Tlv { value: TlvValue::Unknown(it), .. }) => Some((it.code, it.value)),
            Entry::Item(_) => None,
        });
        let found = values.find(|&(code, value)| Some(code) == tlv_type && T::recognizes(value));
        found.map(|(_, value)| T::decode(value)).transpose()
    }

    /// Each that is a `T`, without decoding the others.
    #[inline]
    pub fn all<T: TypedTlv<'a>>(&self) -> impl Iterator<Item = T> + Clone + use<'a, T> {
        self.0.each(|entry, Setting { dialect, is_initialization }| match entry {
            Entry::Item(tlv) => T::from_value(&tlv.value),
            Entry::Wire(header, value) if T::has_type(header.tlv_type(), dialect) => {
                match T::read(header.tlv_type(), value) {
                    Ok(tlv) if *is_initialization && T::IS_CAPABILITY => {
                        let mut value: TlvValue<'a> = tlv.into();
                        value.read_in_initialization();
                        T::from_value(&value)
                    }
                    Ok(tlv) => Some(tlv),
                    // A PW status may have any parameters (RFC 8077, section 6.3.2).
                    Err(_) if T::has_type(TlvType::FEC, dialect) => {
                        T::from_value(&Fec::without_parameters(value)?.into())
                    }
                    Err(_) => None,
                }
            }
            Entry::Wire(..) => None,
        })
    }

    #[inline]
    pub(crate) const fn received(
        bytes: &'a [u8],
        dialect: TlvDialect,
        mandatory: [Place; MAX_MANDATORY],
    ) -> Self {
        let context = Setting { dialect, is_initialization: false };
        Self(Optional { cursor: Cursor::Wire(bytes), mandatory, context })
    }

    /// As the list of a received message of this type.
    #[inline(always)]
    pub(crate) const fn in_message(mut self, message_type: MessageType) -> Self {
        self.0.context.is_initialization = matches!(message_type, MessageType::INITIALIZATION);
        self
    }

    /// Whether the mandatory TLVs arrived in another way than builders write them.
    #[inline]
    pub(crate) const fn has_layout(&self) -> bool {
        self.0.mandatory[0] != 0
    }

    /// Writes a message's `mandatory` TLVs and these, laid out as they arrived.
    pub(crate) fn write_around(
        &self,
        mandatory: &[&dyn WriteElements<Ldp>],
        out: &mut TlvWriter<'_>,
    ) -> Result<(), BuildError> {
        // The places say nothing if the list was taken from another kind of message.
        let fits = self.0.mandatory.iter().filter(|&&place| place != 0).count() == mandatory.len();
        if !fits {
            mandatory.iter().try_for_each(|tlv| out.put(*tlv))?;
        }
        let mut tlvs = self.0;
        while let Some((entry, index)) = tlvs.next_of_all() {
            match (entry, index.map(|index| mandatory.get(index).filter(|_| fits))) {
                (Entry::Item(tlv), _) => out.put(tlv)?,
                (Entry::Wire(header, value), None) => {
                    out.rebuild(&Tlv::received(header, value, &tlvs.context))?;
                }
                (Entry::Wire(header, _), Some(Some(&tlv))) => {
                    if !out.put_in_place_of(header.tlv_type(), Some(header.bits()), tlv)? {
                        out.put(tlv)?;
                    }
                }
                (Entry::Wire(..), Some(None)) => {}
            }
        }
        Ok(())
    }
}

impl WriteElements<Ldp> for Tlvs<'_> {
    #[inline(always)]
    fn write_elements(&self, out: &mut TlvWriter<'_>) -> Result<(), BuildError> {
        match self.0.cursor {
            Cursor::Items([]) | Cursor::Wire([]) => Ok(()),
            Cursor::Wire(bytes)
                if !self.has_layout() && out.copies_from(&self.0.context.dialect) =>
            {
                out.put_received(bytes);
                Ok(())
            }
            _ => out.cold(self, |tlvs, out| tlvs.write_around(&[], out)),
        }
    }
}

impl Default for Tlvs<'_> {
    #[inline]
    fn default() -> Self {
        Self::new(&[])
    }
}

impl fmt::Debug for Tlvs<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The iterator over [`Tlvs`].
#[derive(Debug, Clone)]
pub struct TlvsIter<'a>(Optional<'a, Tlv<'a>, Setting>);

impl<'a> Iterator for TlvsIter<'a> {
    type Item = Tlv<'a>;

    #[inline]
    fn next(&mut self) -> Option<Tlv<'a>> {
        self.0.next()
    }
}

impl FusedIterator for TlvsIter<'_> {}

impl<'a> IntoIterator for Tlvs<'a> {
    type Item = Tlv<'a>;
    type IntoIter = TlvsIter<'a>;

    #[inline]
    fn into_iter(self) -> TlvsIter<'a> {
        self.iter()
    }
}

impl<'a> IntoIterator for &Tlvs<'a> {
    type Item = Tlv<'a>;
    type IntoIter = TlvsIter<'a>;

    #[inline]
    fn into_iter(self) -> TlvsIter<'a> {
        self.iter()
    }
}
