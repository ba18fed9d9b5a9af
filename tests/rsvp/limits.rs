//! The worst inputs need a small stack, linear work, and no allocator.

use std::cell::Cell;
use std::fmt::Write;
use std::hint::black_box;

use crate::*;

/// Counts what is printed.
struct Sink(usize);

impl Write for Sink {
    fn write_str(&mut self, text: &str) -> std::fmt::Result {
        self.0 += text.len();
        Ok(())
    }
}

/// A message of `head`, and then as many of `unit` as fit in `size` bytes.
fn filled(size: usize, message_type: u8, head: &[&str], unit: &str) -> RawMessage<'static> {
    let (head, unit) = (hex(&head.concat()), hex(unit));
    let count = (size - 8 - head.len()) / unit.len();
    framed(message_type, &[head, unit.repeat(count)].concat())
}

/// A Path with one object of `head`, and then as many of `unit` as fit in `size` bytes.
fn filled_object(size: usize, head: &str, unit: &str) -> RawMessage<'static> {
    let mut bytes = filled(size, 1, &[SESSION, HOP, TIME, "0000", head], unit).as_bytes().to_vec();
    let length = u16::try_from(bytes.len() - PATH_END).unwrap();
    bytes[PATH_END..][..2].copy_from_slice(&length.to_be_bytes());
    RawMessage::parse(bytes.leak()).unwrap()
}

/// Does all that a stack might do with `raw`, and counts the groups in it.
fn exercise(raw: RawMessage<'_>, buffer: &mut [u8]) -> usize {
    let message = raw.decode().unwrap();
    assert!(message.encode(buffer).unwrap() == raw.as_bytes());
    black_box(Receiver::new().receive(raw));
    black_box(raw.violations().filter_map(|violation| violation.answer()).count());
    let is_bundle = raw.message_type() == MessageType::BUNDLE;
    assert_eq!(Receiver::new().relay(raw).encode(buffer).is_err(), is_bundle);
    let mut text = Sink(0);
    write!(text, "{raw:#}").unwrap();
    assert!(text.0 > raw.as_bytes().len() / 2);
    match message {
        Message::Path(path) => path.sub_lsps().count(),
        Message::Resv(resv) => {
            resv.flow_descriptors().map(|flow| 1 + flow.sub_lsps().count()).sum()
        }
        Message::Notify(notify) => {
            notify.sessions().filter(|session| session.get::<Style>().is_none()).count()
        }
        Message::Bundle(bundle) => bundle.messages().count(),
        _ => 0,
    }
}

/// Messages of `size` bytes that are as full as can be of the smallest items of each list, and how
/// many groups each has at the largest size.
fn worst_messages(size: usize) -> Vec<(RawMessage<'static>, usize)> {
    let exclusions = format!("21fc 0000 {}", "2004 0001".repeat(62));
    let (path, resv) = ([SESSION, HOP, TIME], |style| [SESSION, HOP, TIME, style]);
    let (leaf, words) = ("0008 3201 c0000203", (size - PATH_END - 12) / 4);
    let tree = "0010 010d 00000007 00000029 c0000201";
    let branch = "0014 0a0c c0000201 0000000d c0000201 00000001";
    vec![
        (filled(size, 1, &path, "0004 0000"), 0),
        (filled(size, 1, &path, "0004 1409"), 0),
        (filled(size, 1, &path, "0004 1401"), 0),
        (filled(size, 1, &[SESSION, HOP, TIME, "0004 1501"], "0008 1501 0100 0000"), 0),
        (filled(size, 1, &path, leaf), 8186),
        (filled(size, 2, &resv(FF), FILTER), 5456),
        (filled(size, 2, &resv(SE), &[FILTER, LABEL].concat()), 3274),
        (filled(size, 2, &[SESSION, HOP, TIME, SE, FILTER], leaf), 8184),
        (filled(size, 2, &resv(FF), "0004 0a63"), 0),
        (filled(size, 2, &resv(FF), &["0004 0963", FILTER].concat()), 4092),
        (filled(size, 2, &[tree, HOP, TIME, SE], &[branch, LABEL].concat()), 2338),
        (filled(size, 1, &path, "0004 7f02"), 0),
        (filled(size, 1, &path, "0008 e801 2004 0001"), 0),
        (filled(size, 1, &path, "000c c701 0001 000e c0000201"), 0),
        (filled(size, 21, &["000c 0601 c0000203 00190009"], SESSION), 4094),
        (filled(size, 12, &[], "1063 0000 ff00 0008"), 8190),
        (filled_object(size, "1401", &exclusions), 0),
        (filled_object(size, "1401", "0308 8001 00000011"), 0),
        (filled_object(size, "1501", "6304 0000"), 0),
        (filled_object(size, "c501", "0063 0004"), 0),
        (
            filled_object(
                size,
                &format!("0c02 0000 {:04x} 0100 {words:04x}", words + 1),
                "6300 0000",
            ),
            0,
        ),
        (filled_object(size, "1901 00000001", "00000007"), 0),
    ]
}

#[test]
fn the_worst_inputs_fit_a_small_stack() {
    let (worst, mut buffer) = (worst_messages(65_535), vec![0; 65_535]);
    let thread = std::thread::Builder::new().stack_size(256 * 1024).spawn(move || {
        for (raw, groups) in worst {
            assert_eq!(exercise(raw, &mut buffer), groups);
        }
    });
    thread.unwrap().join().unwrap();
}

#[test]
#[ignore = "needs valgrind"]
fn the_worst_inputs_take_linear_work() {
    let mut buffer = vec![0; 65_535];
    instructions::assert_linear(worst_messages, |&(raw, _)| _ = exercise(raw, &mut buffer));
}

#[test]
fn the_deepest_nesting_is_refused_at_its_first_level() {
    let headers = (1..=8191_u16)
        .rev()
        .flat_map(|left| [[0x10, 12, 0, 0, 255, 0].as_slice(), &(8 * left).to_be_bytes()].concat());
    let raw = RawMessage::parse(headers.collect::<Vec<_>>().leak()).unwrap();
    assert_eq!(raw.decode().unwrap_err().offset(), 9);
    assert!(raw.to_string().len() < 200);
}

#[test]
fn writing_visits_each_object_a_fixed_number_of_times() {
    let visits = Cell::new(0);
    let raw = filled(65_535, 2, &[SESSION, HOP, TIME, FF], FILTER);
    let relay = Receiver::new().relay(raw).edit(|filter: FilterSpec| {
        visits.set(visits.get() + 1);
        filter
    });
    assert_eq!(encoded(&relay).body(), raw.body());
    // Five sections at most, each once to measure and once to write.
    assert!((5456..=10 * 5456).contains(&visits.get()));
}

#[test]
fn nothing_allocates() {
    let route = "000c 1501 0108 c0000202 2000";
    let (path, resv) =
        (path(&[SENDER, TSPEC, route, "0004 7f02"]), resv(&[SE, FLOWSPEC, FILTER, LABEL, route]));
    let (bundle, mut buffer) = (bundle(&[path, resv]), [0; 512]);
    let counted = allocation_counter::measure(|| {
        assert_eq!([path, resv, bundle].map(|raw| exercise(raw, &mut buffer)), [0, 1, 2]);
        let Verdict::Notify(error) = Receiver::new().receive(path) else { panic!() };
        let reply = error.reply(path, RsvpHop::new([192, 0, 2, 4], 0)).unwrap();
        BundleBuilder::new(&mut buffer).push(&reply).unwrap();
        write!(Sink(0), "{error}").unwrap();
    });
    assert_eq!(counted.count_total, 0);
}
