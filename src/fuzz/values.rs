//! Single values, elements and messages from a fuzzer's bytes or from proptest.

use std::sync::LazyLock;

use arbitrary::{Arbitrary, Error, Unstructured};

use super::generator::Generator;
use super::steering::Steering;
use super::target::Target;
use crate::ldp::fec::element::{FecElement, FecKind};
use crate::ldp::typed::table::{TlvKind, TlvValue};
use crate::rsvp::typed::table::{ObjectKind, ObjectValue};
use crate::wire::generate::with_lifelike_generator;
use crate::wire::owned::{Ownable, Owned};
use crate::wire::{
    AsNumber, Bandwidth, BurstSize, Generate, Generator as Dice, Label, Prefix, Priority,
    for_each_type,
};
use crate::{ldp, rsvp};

for_each_type!(This in [
    AsNumber, Bandwidth, BurstSize, Label, Prefix, Priority, ldp::LdpId, ldp::MessageId, ldp::StatusCode,
    ldp::fec::FecKey, rsvp::ErrorValue, rsvp::object::SenderKey, rsvp::object::SessionKey,
] {
    impl<'u> Arbitrary<'u> for This {
        fn arbitrary(input: &mut Unstructured<'u>) -> arbitrary::Result<Self> {
            with_lifelike_generator(input, |dice| Ok(Value::draw(dice)))
        }
    }
});

/// A value as [`Arbitrary`] gives it, which is mostly as it is generated within an element.
trait Value: Sized {
    fn draw(dice: &mut Dice<'_, '_>) -> Self;
}

for_each_type!(This in [
    AsNumber, Bandwidth, BurstSize, Label, Priority, ldp::LdpId, ldp::MessageId, ldp::StatusCode, rsvp::ErrorValue,
] {
    impl Value for This {
        fn draw(dice: &mut Dice<'_, '_>) -> Self {
            dice.any()
        }
    }
});

impl Value for Prefix {
    /// That of a hop is never /0.
    fn draw(dice: &mut Dice<'_, '_>) -> Self {
        dice.any::<ldp::fec::PrefixFec>().prefix
    }
}

impl Value for ldp::fec::FecKey {
    fn draw(dice: &mut Dice<'_, '_>) -> Self {
        dice.any::<FecElement<'_>>().key().unwrap_or_else(|| Prefix::draw(dice).into())
    }
}

impl Value for rsvp::object::SessionKey {
    fn draw(dice: &mut Dice<'_, '_>) -> Self {
        dice.any::<rsvp::object::Session>().key()
    }
}

impl Value for rsvp::object::SenderKey {
    fn draw(dice: &mut Dice<'_, '_>) -> Self {
        dice.any::<rsvp::object::SenderTemplate>().key()
    }
}

impl<'a> Generate<'a> for FecElement<'a> {
    fn generate(dice: &mut Dice<'a, '_>) -> Self {
        Self::generate_kind(dice.pick(FecKind::ALL).unwrap_or(FecKind::Prefix), dice)
    }
}

impl<'a> Generate<'a> for ldp::Tlv<'a> {
    fn generate(dice: &mut Dice<'a, '_>) -> Self {
        Self::new(TlvValue::generate_kind(dice.pick(TlvKind::ALL).unwrap_or(TlvKind::Fec), dice))
    }
}

impl<'a> Generate<'a> for rsvp::Object<'a> {
    fn generate(dice: &mut Dice<'a, '_>) -> Self {
        Self::new(ObjectValue::generate_kind(
            dice.pick(ObjectKind::ALL).unwrap_or(ObjectKind::Session),
            dice,
        ))
    }
}

/// A well-formed element.
impl<'u, T: Ownable> Arbitrary<'u> for Owned<T>
where
    for<'a> T::View<'a>: Generate<'a> + Ownable<View<'static> = T, Tag = T::Tag>,
{
    fn arbitrary(input: &mut Unstructured<'u>) -> arbitrary::Result<Self> {
        with_lifelike_generator(input, |dice| draw_owned(dice).ok_or(Error::IncorrectFormat))
    }
}

fn draw_owned<'a, T: Ownable>(dice: &mut Dice<'a, '_>) -> Option<Owned<T>>
where
    T::View<'a>: Generate<'a> + Ownable<View<'static> = T, Tag = T::Tag>,
{
    Owned::new(dice.any::<T::View<'a>>()).ok()
}

static LDP: LazyLock<Option<Generator<ldp::Receiver<'static>>>> =
    LazyLock::new(|| anything(ldp::Receiver::new()));
static RSVP: LazyLock<Option<Generator<rsvp::Receiver<'static>>>> =
    LazyLock::new(|| anything(rsvp::Receiver::new()));

fn anything<R: Target>(receiver: R) -> Option<Generator<R>> {
    Steering::new(receiver).valid().ok()
}

/// A valid input, from what `input` chooses.
fn valid<R: Target>(
    generator: &Option<Generator<R>>,
    input: &mut Unstructured<'_>,
) -> arbitrary::Result<alloc::vec::Vec<u8>> {
    let plan = &generator.as_ref().ok_or(Error::EmptyChoose)?.0;
    with_lifelike_generator(input, |dice| Ok(plan.sample(&plan.input(dice)).bytes))
}

/// One that breaks no rule.
impl<'u> Arbitrary<'u> for ldp::OwnedPdu {
    fn arbitrary(input: &mut Unstructured<'u>) -> arbitrary::Result<Self> {
        Self::parse(valid(&LDP, input)?).map_err(|_| Error::IncorrectFormat)
    }
}

/// One that breaks no rule.
impl<'u> Arbitrary<'u> for ldp::OwnedMessage {
    fn arbitrary(input: &mut Unstructured<'u>) -> arbitrary::Result<Self> {
        ldp::OwnedPdu::arbitrary(input)?.messages().flatten().next().ok_or(Error::IncorrectFormat)
    }
}

/// One that breaks no rule.
impl<'u> Arbitrary<'u> for rsvp::OwnedMessage {
    fn arbitrary(input: &mut Unstructured<'u>) -> arbitrary::Result<Self> {
        Self::parse(valid(&RSVP, input)?).map_err(|_| Error::IncorrectFormat)
    }
}

#[cfg(feature = "proptest")]
mod strategies {
    use core::fmt::Debug;

    use proptest::collection::vec;
    use proptest::prelude::{BoxedStrategy, Strategy, any};

    use super::{
        Arbitrary, AsNumber, Bandwidth, BurstSize, LDP, Label, Ownable, Owned, Prefix, Priority,
        RSVP, Unstructured, for_each_type, ldp, rsvp,
    };

    /// Shrinks as its choices do: to fewer and smaller parts.
    fn from_choices<T: for<'u> Arbitrary<'u> + Debug + 'static>() -> BoxedStrategy<T> {
        let draw = |choices: alloc::vec::Vec<u8>| Unstructured::new(&choices).arbitrary().ok();
        vec(any::<u8>(), 256).prop_filter_map("it can be written", draw).boxed()
    }

    for_each_type!(This in [
        AsNumber, Bandwidth, BurstSize, Label, Prefix, Priority, ldp::LdpId, ldp::MessageId, ldp::StatusCode,
        ldp::fec::FecKey, rsvp::ErrorValue, rsvp::object::SenderKey, rsvp::object::SessionKey,
    ] {
        impl proptest::arbitrary::Arbitrary for This {
            type Parameters = ();
            type Strategy = BoxedStrategy<Self>;

            fn arbitrary_with((): ()) -> Self::Strategy {
                from_choices()
            }
        }
    });

    impl<T: Ownable + 'static> proptest::arbitrary::Arbitrary for Owned<T>
    where
        Self: for<'u> Arbitrary<'u> + Debug,
    {
        type Parameters = ();
        type Strategy = BoxedStrategy<Self>;

        fn arbitrary_with((): ()) -> Self::Strategy {
            from_choices()
        }
    }

    impl proptest::arbitrary::Arbitrary for ldp::OwnedPdu {
        type Parameters = ();
        type Strategy = BoxedStrategy<Self>;

        fn arbitrary_with((): ()) -> Self::Strategy {
            let framed = |all: super::Generator<_>| {
                all.prop_filter_map("it frames", |it| Self::parse(it.bytes).ok()).boxed()
            };
            LDP.clone().map_or_else(from_choices, framed)
        }
    }

    impl proptest::arbitrary::Arbitrary for ldp::OwnedMessage {
        type Parameters = ();
        type Strategy = BoxedStrategy<Self>;

        fn arbitrary_with((): ()) -> Self::Strategy {
            any::<ldp::OwnedPdu>()
                .prop_filter_map("it has a message", |pdu| pdu.messages().next()?.ok())
                .boxed()
        }
    }

    impl proptest::arbitrary::Arbitrary for rsvp::OwnedMessage {
        type Parameters = ();
        type Strategy = BoxedStrategy<Self>;

        fn arbitrary_with((): ()) -> Self::Strategy {
            let framed = |all: super::Generator<_>| {
                all.prop_filter_map("it frames", |it| Self::parse(it.bytes).ok()).boxed()
            };
            RSVP.clone().map_or_else(from_choices, framed)
        }
    }
}
