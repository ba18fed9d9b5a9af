//! FRR's ldpd in one network namespace, and the test in another, joined by a veth pair.

use std::net::Ipv4Addr;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

use serde_json::Value;
use tempfile::TempDir;

/// FRR's address and LSR ID.
pub const FRR: Ipv4Addr = Ipv4Addr::new(192, 0, 2, 1);
/// Ours. It is the higher one, so we open the connection.
pub const US: Ipv4Addr = Ipv4Addr::new(192, 0, 2, 2);
/// Routes of FRR's, beside the link itself, to which it binds labels.
pub const ROUTES: [&str; 2] = ["198.51.100.0/25", "203.0.113.64/26"];
/// The name of each end of the link.
pub const LINK: &str = "link0";

/// Holds FRR's directory, and so tells a test that it runs inside its namespace.
const INSIDE: &str = "MPLS_WIRE_FRR_DIRECTORY";

const LDPD_CONF: &str = "\
mpls ldp
 router-id 192.0.2.1
 dual-stack transport-connection prefer ipv4
 address-family ipv4
  discovery transport-address 192.0.2.1
  discovery hello interval 1
  interface link0
  exit
 exit-address-family
 address-family ipv6
  discovery transport-address 2001:db8::1
 exit-address-family
";

/// Runs `test` next to an ldpd of its own.
///
/// A process cannot change its namespace in safe Rust, so the test binary starts itself again
/// inside, for the current test alone.
pub fn beside_frr(test: impl FnOnce(&Frr)) {
    if let Some(directory) = env::var_os(INSIDE) {
        return test(&Frr { directory: directory.into() });
    }
    let name = thread::current().name().expect("a test's thread has its name").to_owned();
    let lab = Lab::start();
    let output = (lab.ours.command(env::current_exe().unwrap()))
        .args(["--exact", &name, "--ignored", "--nocapture"])
        .env(INSIDE, lab.directory.path())
        .output()
        .unwrap();
    let report = String::from_utf8_lossy(&output.stdout) + String::from_utf8_lossy(&output.stderr);
    println!("{report}");
    assert!(output.status.success() && report.contains(" 1 passed"), "failed in its namespace");
}

/// A running ldpd.
pub struct Frr {
    directory: PathBuf,
}

impl Frr {
    /// The answer to `show mpls ldp WHAT json`; null while ldpd does not answer.
    pub fn show(&self, what: &str) -> Value {
        let output = Command::new("vtysh")
            .arg("--vty_socket")
            .arg(&self.directory)
            .args(["-d", "ldpd", "-c", &format!("show mpls ldp {what} json")])
            .output()
            .expect("vtysh, from FRR's package");
        serde_json::from_slice(&output.stdout).unwrap_or_default()
    }
}

/// Polls until `holds`, and fails after a minute.
#[track_caller]
pub fn wait_until(what: &str, mut holds: impl FnMut() -> bool) {
    let deadline = Instant::now() + Duration::from_secs(60);
    while !holds() {
        assert!(Instant::now() < deadline, "timed out waiting until {what}");
        thread::sleep(Duration::from_millis(100));
    }
}

/// Fields drop in order: the daemons, their namespace, their files.
struct Lab {
    _daemons: [Process; 2],
    _theirs: Namespace,
    ours: Namespace,
    directory: TempDir,
}

impl Lab {
    fn start() -> Self {
        let directory = tempfile::Builder::new().prefix("mpls-wire-").tempdir().unwrap();
        let path = directory.path();
        fs::set_permissions(path, fs::Permissions::from_mode(0o755)).unwrap();
        fs::write(path.join("zebra.conf"), "").unwrap();
        fs::write(path.join("ldpd.conf"), LDPD_CONF).unwrap();
        run(Command::new("chown").args(["-R", "frr:frr"]).arg(path));

        let unique = path.file_name().unwrap().to_str().unwrap();
        let theirs = Namespace::add(format!("{unique}-frr"));
        let ours = Namespace::add(format!("{unique}-test"));
        theirs.ip(&format!("link add {LINK} type veth peer name {LINK} netns {}", ours.0));
        for (namespace, address) in [(&theirs, FRR), (&ours, US)] {
            namespace.ip(&format!("address add {address}/24 dev {LINK}"));
            namespace.ip(&format!("link set {LINK} up"));
        }
        for route in ROUTES {
            theirs.ip(&format!("route add {route} via {US}"));
        }

        let zebra = Process::start(&mut daemon(&theirs, path, "zebra"));
        wait_until("zebra listens", || path.join("zserv").exists());
        let ldpd = Process::start(daemon(&theirs, path, "ldpd").arg("--ctl_socket").arg(path));
        Self { _daemons: [ldpd, zebra], _theirs: theirs, ours, directory }
    }
}

fn daemon(namespace: &Namespace, directory: &Path, name: &str) -> Command {
    let mut command = namespace.command(Path::new("/usr/lib/frr").join(name));
    command.args(["-P", "0"]).arg("--vty_socket").arg(directory);
    command.arg("-f").arg(directory.join(format!("{name}.conf")));
    command.arg("-i").arg(directory.join(format!("{name}.pid")));
    command.arg("-z").arg(directory.join("zserv"));
    command.stdout(Stdio::null()).stderr(Stdio::null());
    command
}

/// A child that is asked to end, and waited for, when this is dropped.
pub struct Process(pub Child);

impl Process {
    pub fn start(command: &mut Command) -> Self {
        Self(command.spawn().unwrap_or_else(|error| panic!("{command:?}: {error}")))
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // SIGTERM, which std cannot send, lets ldpd end its own children and tcpdump flush.
        let terminate = format!("kill {}", self.0.id());
        if !Command::new("sh").args(["-c", &terminate]).status().is_ok_and(|s| s.success()) {
            let _ = self.0.kill();
        }
        let _ = self.0.wait();
    }
}

/// A network namespace that is deleted when this is dropped.
struct Namespace(String);

impl Namespace {
    fn add(name: String) -> Self {
        run(Command::new("ip").args(["netns", "add", &name]));
        Self(name)
    }

    fn ip(&self, arguments: &str) {
        run(Command::new("ip").args(["-n", &self.0]).args(arguments.split(' ')));
    }

    fn command(&self, program: PathBuf) -> Command {
        let mut command = Command::new("ip");
        command.args(["netns", "exec", &self.0]).arg(program);
        command
    }
}

impl Drop for Namespace {
    fn drop(&mut self) {
        let _ = Command::new("ip").args(["netns", "delete", &self.0]).status();
    }
}

#[track_caller]
fn run(command: &mut Command) {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
}
