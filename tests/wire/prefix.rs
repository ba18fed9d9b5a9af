//! Prefixes.

use std::net::IpAddr;

use mpls_wire::{AddressFamily, Prefix};

fn prefix(text: &str) -> Prefix {
    text.parse().unwrap()
}

#[test]
fn a_prefix_knows_its_network() {
    let address = |text: &str| text.parse::<IpAddr>().unwrap();
    for (given, network) in [
        ("192.0.2.9/31", "192.0.2.8/31"),
        ("192.0.2.9/0", "0.0.0.0/0"),
        ("2001:db8:1:2:3:4:5:ffff/116", "2001:db8:1:2:3:4:5:f000/116"),
        ("2001:db8:ffff::1/33", "2001:db8:8000::/33"),
    ] {
        assert_eq!(
            format!("{:?} {}", prefix(given), prefix(given).network()),
            format!("{given} {network}")
        );
    }
    assert!(
        prefix("192.0.2.9/31").contains(address("192.0.2.8"))
            && !prefix("192.0.2.9/31").contains(address("192.0.2.10"))
    );
    assert!(
        !prefix("0.0.0.0/0").contains(address("::"))
            && !prefix("::/0").contains(address("0.0.0.0"))
    );
    assert!(
        ["192.0.2.0", "192.0.2.0/33", "::/129", "x/8"]
            .iter()
            .all(|text| text.parse::<Prefix>().is_err())
    );
    assert_eq!(
        (prefix("::/7").family(), AddressFamily::of(address("::"))),
        (AddressFamily::IPV6, AddressFamily::IPV6)
    );
}

#[cfg(feature = "serde")]
#[test]
fn a_prefix_serializes_as_it_prints() {
    for text in
        ["255.255.255.255/32", "0.0.0.0/0", "9.10.99.100/9", "109.190.200.1/10", "2001:db8::/32"]
    {
        assert_eq!(serde_json::to_value(prefix(text)).unwrap(), text);
    }
}

#[test]
fn a_prefix_keeps_each_part_of_its_address() {
    let address: IpAddr = "2001:db8:3:4:5:6:7:8".parse().unwrap();
    let prefix = Prefix::new(address, 77).unwrap();
    assert_eq!((prefix.address(), prefix.length()), (address, 77));
    assert_eq!(Prefix::host(address).length(), 128);
}
