//! Standard output, standard error and the exit status.

use std::cell::{Cell, RefCell};
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// How much is gathered before it is written.
const BATCH: usize = 64 << 10;
/// Work that is done sooner shows no progress bar.
const PROGRESS_DELAY: Duration = Duration::from_millis(500);

/// The exit status. The greater is the worse.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Well = 0,
    Malformed = 1,
    Failed = 2,
}

/// Styles that print nothing unless colour is wanted.
#[derive(Debug, Clone, Copy, Default)]
pub struct Styles {
    pub place: Style,
    pub name: Style,
    pub fault: Style,
}

/// Shared between what prints and what reads, which flushes it before each wait for input.
#[derive(Debug)]
pub struct Output {
    pub styles: Styles,
    /// Drawn on standard error, and lifted while anything else is written.
    progress: ProgressBar,
    /// When the progress bar is to appear, if it is wanted and has not yet.
    progress_due: Cell<Option<Instant>>,
    pending: RefCell<Vec<u8>>,
    status: Cell<Status>,
}

impl Output {
    pub fn new() -> Self {
        let stdout = io::stdout();
        let mut styles = Styles::default();
        if stdout.is_terminal() && AutoStream::choice(&stdout) != ColorChoice::Never {
            let (place, fault) = (AnsiColor::Cyan.on_default(), AnsiColor::Red.on_default().bold());
            styles = Styles { place, name: Style::new().bold(), fault };
        }
        let (pending, status) = (RefCell::default(), Cell::new(Status::Well));
        Self {
            styles,
            progress: ProgressBar::hidden(),
            progress_due: Cell::new(None),
            pending,
            status,
        }
    }

    /// Prints what `write` appends.
    pub fn print(&self, write: impl FnOnce(&mut Vec<u8>) -> io::Result<()>) -> io::Result<()> {
        write(&mut self.pending.borrow_mut())?;
        if self.pending.borrow().len() >= BATCH { self.flush() } else { Ok(()) }
    }

    pub fn line(&self, text: impl Display) -> io::Result<()> {
        self.print(|out| writeln!(out, "{text}"))
    }

    /// What could not be written stays, so the next call fails too.
    pub fn flush(&self) -> io::Result<()> {
        let mut pending = self.pending.borrow_mut();
        if !pending.is_empty() {
            self.progress.suspend(|| {
                // It translates colours for the consoles that need that.
                let mut stdout = AutoStream::always(io::stdout().lock());
                stdout.write_all(&pending).and_then(|()| stdout.flush())
            })?;
            pending.clear();
        }
        Ok(())
    }

    pub fn warn(&self, text: impl Display) {
        // There is nowhere left to report a failure to.
        let _ = self.progress.suspend(|| writeln!(io::stderr(), "mpls-wire: {text}"));
    }

    /// Shows how many of `total` bytes are read, if that takes long and standard error is a terminal.
    pub fn start_progress(&self, total: Option<u64>) {
        let template = match total {
            Some(_) => "{wide_bar} {bytes} of {total_bytes}, {eta} left",
            None => "{spinner} {bytes} read",
        };
        if let Ok(style) = ProgressStyle::with_template(template) {
            self.progress.set_style(style);
            self.progress.set_length(total.unwrap_or(0));
            self.progress_due.set(Some(Instant::now() + PROGRESS_DELAY));
        }
    }

    pub fn advance(&self, bytes: usize) {
        if self.progress_due.get().is_some_and(|due| Instant::now() >= due) {
            self.progress_due.set(None);
            self.progress.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.progress.inc(bytes as u64);
    }

    pub fn end_progress(&self) {
        self.progress.finish_and_clear();
    }

    pub fn worsen(&self, status: Status) {
        self.status.set(self.status.get().max(status));
    }

    pub fn status(&self) -> Status {
        self.status.get()
    }
}
