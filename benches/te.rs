//! How path and shortcut computation grow from 1,000 to 10,000 routers.
//!
//! The last lines are `NAME RATIO`: the time on the larger network over the time on the smaller.
//! Only the smaller fits a typical L2 cache, so time grows faster than the instructions do.

use std::hint::black_box;
use std::net::Ipv4Addr;
use std::time::{Duration, Instant};

use mpls_wire::te::shortcut::{Policy, Table, Tunnel};
use mpls_wire::te::{Constraints, Link, LinkId, Topology};
use mpls_wire::{Bandwidth, Priority};
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;

const SIZES: [u32; 2] = [1_000, 10_000];
const ROUNDS: usize = 10;
const PAIRS: usize = 200;
const TUNNELS: usize = 20;
/// Beside the ring that keeps the network connected, so a router has six neighbours on average.
const CHORDS_PER_ROUTER: usize = 2;

struct Network {
    topology: Topology,
    pairs: Vec<(Ipv4Addr, Ipv4Addr)>,
    tunnels: Vec<Tunnel>,
}

fn router(number: u32) -> Ipv4Addr {
    Ipv4Addr::from_bits(0xAC10_0000 + number)
}

fn network(size: u32) -> Network {
    let mut random = Pcg64::seed_from_u64(1);
    let mut topology = Topology::new();
    let mut interfaces = (0x0A00_0000..).map(Ipv4Addr::from_bits);
    for from in 0..size {
        for chord in 0..=CHORDS_PER_ROUTER {
            let step = if chord == 0 { 1 } else { random.random_range(2..size) };
            let id = LinkId::new(interfaces.next().unwrap(), interfaces.next().unwrap());
            let free = Bandwidth::from_bits_per_second(random.random_range(0.0..10e9));
            let link = Link::new(router(from), router((from + step) % size), id)
                .with_metric(random.random_range(1..=100))
                .with_unreserved([free; 8]);
            topology.extend([link, link.reversed()]);
        }
    }
    let mut any_router = || router(random.random_range(0..size));
    let pairs = (0..PAIRS).map(|_| (any_router(), any_router())).collect();
    let tunnels = (0..TUNNELS).map(|_| Tunnel::new(any_router())).collect();
    Network { topology, pairs, tunnels }
}

/// A computation between two routers, which says whether it found a way.
type Computation = fn(&Network, Ipv4Addr, Ipv4Addr) -> bool;

fn path(network: &Network, from: Ipv4Addr, to: Ipv4Addr) -> bool {
    let constraints = Constraints::new(Bandwidth::from_bits_per_second(1e9), Priority::LOWEST);
    network.topology.path(from, to, constraints).is_some()
}

fn shortcuts(network: &Network, from: Ipv4Addr, to: Ipv4Addr) -> bool {
    Table::new(&network.topology, from, &network.tunnels, Policy::default()).route(to).is_some()
}

/// The mean over the pairs of each one's best time, which leaves out the interruptions.
fn time(network: &Network, pairs: usize, compute: Computation) -> Duration {
    let pairs = &network.pairs[..pairs];
    let found = pairs.iter().filter(|(from, to)| compute(network, *from, *to)).count();
    assert!(found * 10 >= pairs.len() * 9, "most computations must find a way");
    let mut best = vec![Duration::MAX; pairs.len()];
    for _ in 0..ROUNDS {
        for (best, (from, to)) in best.iter_mut().zip(pairs) {
            let start = Instant::now();
            black_box(compute(network, *from, *to));
            *best = start.elapsed().min(*best);
        }
    }
    best.iter().sum::<Duration>() / pairs.len() as u32
}

fn growth(name: &str, networks: &[Network; 2], pairs: usize, compute: Computation) -> f64 {
    let [small, large] = networks.each_ref().map(|network| time(network, pairs, compute));
    println!("{name}: {small:.1?} on {} routers, {large:.1?} on {}", SIZES[0], SIZES[1]);
    large.div_duration_f64(small)
}

fn main() {
    let networks = SIZES.map(network);
    let path = growth("a path", &networks, PAIRS, path);
    let shortcuts = growth("a shortcut table", &networks, PAIRS / 10, shortcuts);
    let [small, large] = SIZES.map(f64::from).map(|n| n * n.ln());
    println!("n log n grows {:.1} times, and n squared 100 times", large / small);
    println!("te_path/1000_routers {path:.1}");
    println!("te_shortcuts/1000_routers {shortcuts:.1}");
}
