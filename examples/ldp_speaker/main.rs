//! A minimal LDP speaker: it peers with the first neighbour on a link, advertises some prefixes and
//! prints what it is told.
//!
//! ```text
//! cargo run --example ldp_speaker -- 192.0.2.2 198.51.100.0/24
//! ```
//!
//! The first argument is its own address on the link. Port 646 needs root.

mod session;

use std::env;
use std::net::Ipv4Addr;

use mpls_wire::ldp::message::{Address, LabelMapping};
use mpls_wire::ldp::tlv::AddressList;
use mpls_wire::{Label, Prefix};

use session::{Result, Session, discover};

fn main() -> Result<()> {
    let mut arguments = env::args().skip(1);
    let address: Ipv4Addr =
        arguments.next().ok_or("usage: ldp_speaker ADDRESS [PREFIX]...")?.parse()?;
    let prefixes = arguments.map(|text| Ok(text.parse()?)).collect::<Result<Vec<Prefix>>>()?;

    let neighbour = discover(address, None)?;
    let mut session = Session::open(address, neighbour)?;
    println!("operational with {}", neighbour.ldp_id);

    let id = session.next_id();
    session.send(&[Address::new(id, AddressList::ipv4(&[address]))])?;
    let mut mappings = Vec::new();
    for (prefix, label) in prefixes.into_iter().zip(Label::FIRST_UNRESERVED.get()..) {
        mappings.push(LabelMapping::new(session.next_id(), prefix.network(), Label::new(label)?));
    }
    session.send(&mappings)?;

    loop {
        session.poll(|message| println!("{message}"))?;
    }
}
