//! The FEC elements of pseudowires: FEC 128 and FEC 129.

use super::attachment::{AttachmentId, Individual};
use super::interface_parameter::InterfaceParameter;
use crate::wire::{
    BuildError, Describe, Encode, Fields, List, Parse, Parsed, Writer, code_points, described,
    fail, fit, invalid, next, numbers, require, take,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

numbers! {
    /// The number that both ends give a pseudowire. It is not 0.
    pub struct PwId(u32);

    /// A group of pseudowires, such as those of one port, that one message can withdraw.
    pub struct PwGroupId(u32);
}

code_points! {
    /// What a pseudowire carries, in 15 bits (RFC 4446, section 3.2).
    pub struct PwType(u16) {
        FRAME_RELAY_MARTINI = 0x0001, "Frame Relay DLCI (Martini mode)";
        ATM_AAL5_SDU = 0x0002, "ATM AAL5 SDU VCC";
        ATM_TRANSPARENT_CELL = 0x0003, "ATM transparent cell";
        ETHERNET_TAGGED = 0x0004, "Ethernet tagged";
        ETHERNET = 0x0005, "Ethernet";
        HDLC = 0x0006, "HDLC";
        PPP = 0x0007, "PPP";
        SONET_SDH_CEM = 0x0008, "SONET/SDH CEM";
        ATM_N_TO_ONE_VCC = 0x0009, "ATM n-to-one VCC";
        ATM_N_TO_ONE_VPC = 0x000A, "ATM n-to-one VPC";
        IP_LAYER_2 = 0x000B, "IP layer 2";
        ATM_ONE_TO_ONE_VCC = 0x000C, "ATM one-to-one VCC";
        ATM_ONE_TO_ONE_VPC = 0x000D, "ATM one-to-one VPC";
        ATM_AAL5_PDU = 0x000E, "ATM AAL5 PDU VCC";
        FRAME_RELAY_PORT = 0x000F, "Frame Relay port";
        SONET_SDH_CEP = 0x0010, "SONET/SDH CEP";
        SATOP_E1 = 0x0011, "SAToP E1";
        SATOP_T1 = 0x0012, "SAToP T1";
        SATOP_E3 = 0x0013, "SAToP E3";
        SATOP_T3 = 0x0014, "SAToP T3";
        CESOPSN_BASIC = 0x0015, "CESoPSN basic";
        TDMOIP_AAL1 = 0x0016, "TDMoIP AAL1";
        CESOPSN_CAS = 0x0017, "CESoPSN with CAS";
        TDMOIP_AAL2 = 0x0018, "TDMoIP AAL2";
        FRAME_RELAY = 0x0019, "Frame Relay DLCI";
        ROHC = 0x001A, "ROHC header-compressed packets";
        ECRTP = 0x001B, "ECRTP header-compressed packets";
        IPHC = 0x001C, "IPHC header-compressed packets";
        CRTP = 0x001D, "cRTP header-compressed packets";
        ATM_VP_VIRTUAL_TRUNK = 0x001E, "ATM VP virtual trunk";
        FIBRE_CHANNEL_PORT = 0x001F, "FC port mode";
        CLNP = 0x1001, "proprietary CLNP";
        WILDCARD = 0x7FFF, "any";
    }
}

impl PwType {
    pub(super) const MAX: u16 = 0x7FFF;

    pub(super) fn checked(self) -> Result<u16, BuildError> {
        fit("a pseudowire type", self.0, Self::MAX)
    }
}

/// Reads what every pseudowire element starts with: the C bit, the type and the info length.
pub(super) fn header(input: &[u8]) -> Parsed<'_, (bool, PwType, usize)> {
    let (rest, (word, length)) = next::<(u16, u8)>(input)?;
    Ok((rest, (word > PwType::MAX, PwType(word & PwType::MAX), length.into())))
}

pub(super) fn type_word(control_word: bool, pw_type: PwType) -> Result<u16, BuildError> {
    Ok(u16::from(control_word) << 15 | pw_type.checked()?)
}

pub(super) const INFO_LENGTH: &str = "a pseudowire's info length";

/// A pseudowire that both ends know by one number: FEC 128 (RFC 8077, section 6.1).
///
/// ```text
/// | C 1 | PW type 15 | info length 8 | group ID 32 | PW ID 32 | interface parameters ...
/// ```
///
/// ```
/// use mpls_wire::ldp::fec::{InterfaceMtu, PwId, PwIdFec, PwType};
///
/// let parameters = [InterfaceMtu::new(1500).into()];
/// let fec = PwIdFec::new(PwType::ETHERNET, PwId(100)).with_parameters(&parameters);
/// assert_eq!(fec.mtu(), Some(1500));
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PwIdFec<'a> {
    /// C: packets carry a control word.
    pub control_word: bool,
    /// What it carries.
    pub pw_type: PwType,
    /// Its group.
    pub group_id: PwGroupId,
    /// Its number. Without one, the element stands for the whole group and has no parameters.
    pub pw_id: Option<PwId>,
    /// The parameters of its attachment circuit. A receiver ignores those that it does not know.
    pub parameters: List<'a, InterfaceParameter<'a>>,
}

impl<'a> PwIdFec<'a> {
    /// One pseudowire, in group 0, with no control word and no parameters.
    ///
    /// The mapping of one that carries packets needs an MTU (rule `ldp-pw-mtu-missing`).
    pub const fn new(pw_type: PwType, pw_id: PwId) -> Self {
        Self { pw_id: Some(pw_id), ..Self::group(pw_type, PwGroupId(0)) }
    }

    /// Every pseudowire of a group: the form with an info length of 0.
    pub const fn group(pw_type: PwType, group_id: PwGroupId) -> Self {
        Self { control_word: false, pw_type, group_id, pw_id: None, parameters: List::new(&[]) }
    }

    /// With the C bit set or clear.
    #[must_use]
    pub const fn with_control_word(self, control_word: bool) -> Self {
        Self { control_word, ..self }
    }

    /// In this group.
    #[must_use]
    pub const fn with_group_id(self, group_id: PwGroupId) -> Self {
        Self { group_id, ..self }
    }

    /// With these interface parameters.
    ///
    /// A Label Withdraw or Label Release has none (rule `ldp-pw-withdraw-parameters`).
    #[must_use]
    pub const fn with_parameters(self, parameters: &'a [InterfaceParameter<'a>]) -> Self {
        Self { parameters: List::new(parameters), ..self }
    }

    /// Reads all of `input` as one pseudowire, and passes over its parameters.
    pub(super) fn without_parameters(input: &[u8]) -> Option<Self> {
        let (rest, (control_word, pw_type, length)) = header(input).ok()?;
        let (info, group_id) = next(rest).ok()?;
        let (_, pw_id) = next(info).ok()?;
        (info.len() == length).then_some(Self {
            control_word,
            group_id,
            ..Self::new(pw_type, pw_id)
        })
    }

    /// The interface MTU among its parameters.
    pub fn mtu(&self) -> Option<u16> {
        self.parameters.iter().find_map(InterfaceParameter::mtu)
    }
}

impl<'a> Parse<'a> for PwIdFec<'a> {
    #[inline(always)]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (control_word, pw_type, length)) = header(input)?;
        let (rest, group_id) = next(rest)?;
        let (rest, info) = take(rest, length)?;
        let group = Self::group(pw_type, group_id).with_control_word(control_word);
        if info.is_empty() {
            return Ok((rest, group));
        }
        let (parameters, pw_id) = next(info)?;
        Ok((rest, Self { pw_id: Some(pw_id), parameters: List::decode(parameters)?, ..group }))
    }
}

impl Encode for PwIdFec<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let rule = "a whole group of pseudowires has no interface parameters";
        require(self.pw_id.is_some() || self.parameters.is_empty(), rule)?;
        // The length leaves out the group ID that follows it.
        let info = (self.pw_id, self.parameters);
        let length = fit(INFO_LENGTH, info.encoded_len()?, u8::MAX)?;
        out.put((type_word(self.control_word, self.pw_type)?, length, self.group_id, info))
    }
}

impl Describe for PwIdFec<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("pw_type", self.pw_type)
            .optional("pw_id", self.pw_id)
            .field("group_id", self.group_id)
            .flag("control_word", self.control_word)
            .children("parameters", self.parameters.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for PwIdFec<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let group = Self::group(g.any(), g.any()).with_control_word(g.any());
        if g.within(0..=3) == 3 {
            return group;
        }
        let (pw_id, parameters) = (Some(PwId(g.within(1..=u32::MAX))), g.list(0..=3));
        // RFC 7708, section 6.
        let control_word =
            group.control_word && !parameters.iter().any(InterfaceParameter::offers_gal);
        Self { control_word, pw_id, parameters, ..group }
    }
}

/// A pseudowire named by its two ends: FEC 129 (RFC 8077, section 6.2).
///
/// ```text
/// | C 1 | PW type 15 | info length 8 | AGI ... | source AII ... | target AII ...
/// ```
///
/// Its parameters and its group travel in TLVs of their own:
/// [`PwInterfaceParameters`](crate::ldp::tlv::PwInterfaceParameters) and
/// [`PwGroup`](crate::ldp::tlv::PwGroup).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct GeneralizedPwIdFec<'a> {
    /// C: packets carry a control word.
    pub control_word: bool,
    /// What it carries.
    pub pw_type: PwType,
    /// Three or none. A list, since three slices would make every FEC element larger.
    identifiers: List<'a, AttachmentId<'a>>,
}

impl<'a> GeneralizedPwIdFec<'a> {
    /// One pseudowire, with no control word, from its AGI, source AII and target AII in that order.
    pub const fn new(pw_type: PwType, identifiers: &'a [AttachmentId<'a>; 3]) -> Self {
        Self { control_word: false, pw_type, identifiers: List::new(identifiers) }
    }

    /// Every pseudowire of the group that the message names: the form with an info length of 0.
    ///
    /// Append the `PwGroup` (rule `ldp-pw-group-missing`), and no label (`ldp-pw-group-label`).
    pub const fn group(pw_type: PwType) -> Self {
        Self { control_word: false, pw_type, identifiers: List::new(&[]) }
    }

    /// With the C bit set or clear.
    #[must_use]
    pub const fn with_control_word(self, control_word: bool) -> Self {
        Self { control_word, ..self }
    }

    /// Its AGI, source AII and target AII, unless it stands for a whole group.
    pub fn identifiers(&self) -> Option<[AttachmentId<'a>; 3]> {
        let mut each = self.identifiers.iter();
        Some([each.next()?, each.next()?, each.next()?])
    }
}

impl<'a> Parse<'a> for GeneralizedPwIdFec<'a> {
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (control_word, pw_type, length)) = header(input)?;
        let (rest, info) = take(rest, length)?;
        let identifiers = List::<AttachmentId<'a>>::decode(info)?;
        match identifiers.len() {
            0 | 3 => Ok((rest, Self { control_word, pw_type, identifiers })),
            count => fail(invalid(info, "3 attachment identifiers", count)),
        }
    }
}

impl Encode for GeneralizedPwIdFec<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(type_word(self.control_word, self.pw_type)?)?;
        out.put_with_length::<1>(INFO_LENGTH, 0, self.identifiers)
    }
}

impl Describe for GeneralizedPwIdFec<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("pw_type", self.pw_type).flag("control_word", self.control_word);
        if let Some([agi, source, target]) = self.identifiers() {
            out.field("agi", agi)
                .field("source", Individual(source))
                .field("target", Individual(target));
        }
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for GeneralizedPwIdFec<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let group = Self::group(g.any()).with_control_word(g.any());
        if g.within(0..=3) == 3 {
            return group;
        }
        let (agi, is_aggregate) = (AttachmentId::generate_group(g), g.any());
        let [source, target] = [(); 2].map(|()| AttachmentId::generate_individual(g, is_aggregate));
        let identifiers = [agi, source, target];
        Self { identifiers: g.keep(&identifiers).into(), ..group }
    }
}

described!(PwIdFec<'_>, GeneralizedPwIdFec<'_>);
