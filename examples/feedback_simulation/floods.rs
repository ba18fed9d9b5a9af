//! The IGP. A flood reaches every router at once.
//!
//! A router takes in the floods when it next acts. It cannot tell the difference, and its database
//! is then fetched into the processor's cache once for many of them.

use std::time::Duration;

use mpls_wire::te::Link;

use crate::network::ROUTERS;

/// Each router floods its links this often, one router after another.
const INTERVAL: Duration = Duration::from_secs(30);

pub struct Floods {
    sent: usize,
    /// Each router's last flood.
    latest: Vec<Vec<Link>>,
    /// How many had been sent when each router last took them in.
    taken: Vec<usize>,
}

impl Floods {
    pub fn new() -> Self {
        Self { sent: 0, latest: vec![Vec::new(); ROUTERS], taken: vec![0; ROUTERS] }
    }

    pub fn send_until(&mut self, now: Duration, links_of: impl Fn(usize) -> Vec<Link>) {
        while INTERVAL * self.sent as u32 / ROUTERS as u32 <= now {
            let sender = self.sent % ROUTERS;
            self.latest[sender] = links_of(sender);
            self.sent += 1;
        }
    }

    /// The other routers' floods that `router` has not taken in yet.
    pub fn take_news(&mut self, router: usize) -> impl Iterator<Item = &[Link]> {
        let taken = std::mem::replace(&mut self.taken[router], self.sent);
        let senders = (taken..self.sent).take(ROUTERS).map(|nth| nth % ROUTERS);
        senders.filter(move |sender| *sender != router).map(|sender| &self.latest[sender][..])
    }
}
