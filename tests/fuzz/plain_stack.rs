//! A small receiver of RFC 5036 that shares no code with the crate, and in which one of ten faults
//! can be planted. It knows what `PLAIN` lists.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fault {
    TrustsMessageLength,
    TrustsTlvLength,
    TrustsPrefixLength,
    IgnoresUBitOfTlv,
    IgnoresUBitOfMessage,
    WrongStatusForUnknownFec,
    ChecksLabelOnlyInMapping,
    AssumesMappingHasLabel,
    ReadsAByteOfTheDefaultRoute,
    RefusesTheLargestLabel,
}

use Fault::*;

pub const FAULTS: [Fault; 10] = [
    TrustsMessageLength,
    TrustsTlvLength,
    TrustsPrefixLength,
    IgnoresUBitOfTlv,
    IgnoresUBitOfMessage,
    WrongStatusForUnknownFec,
    ChecksLabelOnlyInMapping,
    AssumesMappingHasLabel,
    ReadsAByteOfTheDefaultRoute,
    RefusesTheLargestLabel,
];

/// Why a PDU is not processed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Stop {
    /// It read past the end of its buffer, or used what was never set.
    Crash,
    Drop,
    Notify(u32),
}

const MALFORMED: Stop = Stop::Notify(8);

pub struct Stack(pub Option<Fault>);

fn word(bytes: &[u8], at: usize) -> usize {
    usize::from(bytes[at]) << 8 | usize::from(bytes[at + 1])
}

fn require(holds: bool, otherwise: Stop) -> Result<(), Stop> {
    holds.then_some(()).ok_or(otherwise)
}

impl Stack {
    /// `planted` if it has `fault`, and else `right`.
    fn unless<T>(&self, fault: Fault, planted: T, right: T) -> T {
        if self.0 == Some(fault) { planted } else { right }
    }

    pub fn receive(&self, pdu: &[u8]) -> Result<(), Stop> {
        require(pdu.len() < 2 || word(pdu, 0) == 1, Stop::Notify(2))?;
        require(pdu.len() >= 18 && word(pdu, 2) == pdu.len() - 4, Stop::Notify(3))?;
        let mut rest = &pdu[10..];
        while !rest.is_empty() {
            require(rest.len() >= 8 && word(rest, 2) >= 4, Stop::Notify(5))?;
            let too_long = self.unless(TrustsMessageLength, Stop::Crash, Stop::Notify(5));
            let (message, after) = rest.split_at_checked(4 + word(rest, 2)).ok_or(too_long)?;
            match self.message(word(message, 0), &message[8..]) {
                Err(Stop::Notify(_)) if word(message, 0) & 0x7FFF == 0x100 => {
                    return Err(Stop::Drop);
                }
                result => result?,
            }
            rest = after;
        }
        Ok(())
    }

    fn message(&self, header: usize, mut tlvs: &[u8]) -> Result<(), Stop> {
        let mandatory: &[usize] = match header & 0x7FFF {
            0x001 => &[0x300],
            0x100 => &[0x400],
            0x200 => &[0x500],
            0x201 => &[],
            0x300 | 0x301 => &[0x101],
            0x400 => &[0x100, 0x200],
            0x401..=0x403 => &[0x100],
            0x404 => &[0x100, 0x600],
            _ if header >= 0x8000 => {
                return Err(self.unless(IgnoresUBitOfMessage, Stop::Notify(4), Stop::Drop));
            }
            _ => return Err(Stop::Notify(4)),
        };
        let mut seen = Vec::new();
        while !tlvs.is_empty() {
            require(tlvs.len() >= 4, Stop::Notify(7))?;
            let too_long = self.unless(TrustsTlvLength, Stop::Crash, Stop::Notify(7));
            let (tlv, after) = tlvs.split_at_checked(4 + word(tlvs, 2)).ok_or(too_long)?;
            let tlv_type = word(tlv, 0) & 0x3FFF;
            // Only the first transport address of a Hello counts (RFC 7552, section 6.1).
            if !(header & 0x7FFF == 0x100
                && matches!(tlv_type, 0x401 | 0x403)
                && seen.contains(&tlv_type))
            {
                self.tlv(header & 0x7FFF, word(tlv, 0), &tlv[4..])?;
            }
            seen.push(tlv_type);
            tlvs = after;
        }
        match mandatory.iter().find(|it| !seen.contains(it)) {
            Some(0x200) => {
                Err(self.unless(AssumesMappingHasLabel, Stop::Crash, Stop::Notify(0x16)))
            }
            Some(_) => Err(Stop::Notify(0x16)),
            None => Ok(()),
        }
    }

    fn tlv(&self, message: usize, header: usize, value: &[u8]) -> Result<(), Stop> {
        let has_length = |length| require(value.len() == length, MALFORMED);
        match header & 0x3FFF {
            0x100 => self.fec(value),
            0x101 => {
                require(value.len() >= 2, MALFORMED)?;
                require(
                    (value.len() - 2).is_multiple_of(address_length(word(value, 0))?),
                    MALFORMED,
                )
            }
            0x103 => has_length(1),
            0x104 => require(value.len().is_multiple_of(4), MALFORMED),
            0x200 => {
                has_length(4)?;
                let is_unchecked = self.unless(ChecksLabelOnlyInMapping, message != 0x400, false);
                let limit = self.unless(RefusesTheLargestLabel, 0xF_FFFF, 0x10_0000);
                require(is_unchecked || word(value, 0) << 16 | word(value, 2) < limit, MALFORMED)
            }
            0x300 => has_length(10),
            0x301 | 0x400..=0x402 | 0x600 => has_length(4),
            0x302 | 0x303 => Ok(()),
            0x403 => has_length(16),
            0x500 => has_length(14)
                .and_then(|()| require(message != 0x200 || word(value, 0) == 1, Stop::Notify(2))),
            _ => require(self.unless(IgnoresUBitOfTlv, false, header >= 0x8000), Stop::Notify(6)),
        }
    }

    fn fec(&self, mut elements: &[u8]) -> Result<(), Stop> {
        require(!elements.is_empty(), MALFORMED)?;
        let whole = elements.len();
        while let [element, rest @ ..] = elements {
            elements = match element {
                1 => require(whole == 1, MALFORMED).map(|()| rest)?,
                2 => {
                    require(rest.len() >= 3, MALFORMED)?;
                    let (most, length) = (8 * address_length(word(rest, 0))?, usize::from(rest[2]));
                    require(
                        length <= most,
                        self.unless(TrustsPrefixLength, Stop::Crash, MALFORMED),
                    )?;
                    require(
                        self.unless(
                            ReadsAByteOfTheDefaultRoute,
                            length > 0 || rest.len() > 3,
                            true,
                        ),
                        Stop::Crash,
                    )?;
                    rest.get(3 + length.div_ceil(8)..).ok_or(MALFORMED)?
                }
                _ => {
                    return Err(self.unless(
                        WrongStatusForUnknownFec,
                        MALFORMED,
                        Stop::Notify(0xC),
                    ));
                }
            };
        }
        Ok(())
    }
}

fn address_length(family: usize) -> Result<usize, Stop> {
    match family {
        1 => Ok(4),
        2 => Ok(16),
        _ => Err(Stop::Notify(0x17)),
    }
}
