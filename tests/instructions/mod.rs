//! Shows that work is linear by counting instructions, which no load on the machine can disturb.

use std::process::Command;
use std::{env, fs, thread};

/// The sizes of input that are compared. Up to 65,535 bytes, Callgrind would take minutes.
const SIZES: [usize; 2] = [2048, 16_384];
/// Linear work grows 8 times, or 9 where few large items fit; quadratic work, up to 64 times.
const MOST_GROWTH: f64 = 10.0;
const IS_COUNTED: &str = "MPLS_WIRE_COUNTED";

/// Callgrind writes one count for each call of this.
#[inline(never)]
fn counted(work: &mut dyn FnMut()) {
    work();
}

/// Fails unless `work` is linear on each of the inputs that `inputs` makes for a size in bytes.
///
/// It runs the calling test again, under Callgrind.
pub fn assert_linear<T>(inputs: impl Fn(usize) -> Vec<T>, mut work: impl FnMut(&T)) {
    if env::var_os(IS_COUNTED).is_some() {
        SIZES.into_iter().flat_map(inputs).for_each(|input| counted(&mut || work(&input)));
        SIZES.into_iter().for_each(|size| counted(&mut || quadratic(size / 16)));
        return;
    }
    let cases = inputs(SIZES[0]).len();
    let counts = count_calls(2 * cases + 2);
    let growth: Vec<f64> = (0..cases).map(|case| counts[cases + case] / counts[case]).collect();
    println!("growth of each input: {growth:.2?}");
    assert!(counts[2 * cases + 1] / counts[2 * cases] > 50.0, "quadratic work went unnoticed");
    assert!(growth.iter().all(|&growth| growth <= MOST_GROWTH), "{growth:.2?}");
}

fn quadratic(size: usize) {
    (0..size * size).for_each(|step| _ = std::hint::black_box(step));
}

/// The instructions of each of the `calls` of [`counted`] that this test makes.
fn count_calls(calls: usize) -> Vec<f64> {
    let (folder, function) = (tempfile::tempdir().unwrap(), std::any::type_name_of_val(&counted));
    let output = Command::new("valgrind")
        .arg("--tool=callgrind")
        .args(["--toggle-collect", "--dump-after"].map(|flag| format!("{flag}={function}")))
        .arg(format!("--callgrind-out-file={}/count", folder.path().display()))
        .arg(env::current_exe().unwrap())
        .args(["--ignored", "--exact", thread::current().name().unwrap()])
        .env(IS_COUNTED, "1")
        .output()
        .expect("valgrind is installed");
    assert!(output.status.success(), "{output:?}");
    let count = |call| {
        let text = fs::read_to_string(folder.path().join(format!("count.{call}"))).unwrap();
        text.lines().find_map(|line| line.strip_prefix("summary: ")).unwrap().parse().unwrap()
    };
    (1..=calls).map(count).collect()
}
