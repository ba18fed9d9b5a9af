//! An LSP as a stack would hold it, in no library's types.

use std::net::Ipv4Addr;

pub struct Lsp {
    pub ingress: Ipv4Addr,
    pub egress: Ipv4Addr,
    pub tunnel_id: u16,
    pub lsp_id: u16,
    /// The address and the handle of the interface that sends its Path.
    pub interface: (Ipv4Addr, u32),
    pub refresh_ms: u32,
    /// Strict hops, [`MAX_HOPS`] at most.
    pub route: Vec<Ipv4Addr>,
    /// For setting up and for holding.
    pub priorities: [u8; 2],
    pub name: String,
    pub bytes_per_second: f32,
}

pub const MAX_HOPS: usize = 8;

/// The interface that a transit router sends a Path on from.
pub const TRANSIT: (Ipv4Addr, u32) = (Ipv4Addr::new(192, 0, 2, 2), 6);

/// One with a route of four hops.
pub fn lsp() -> Lsp {
    let router = |number| Ipv4Addr::new(192, 0, 2, number);
    Lsp {
        ingress: router(1),
        egress: router(9),
        tunnel_id: 41,
        lsp_id: 13,
        interface: (router(1), 5),
        refresh_ms: 30_000,
        route: [2, 3, 4, 9].map(router).into(),
        priorities: [7, 6],
        name: "pe1-to-pe9".into(),
        bytes_per_second: 1.25e7,
    }
}
