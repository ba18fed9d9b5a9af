//! An element's fields as text: one line with `{}`, a tree with `{:#}`.

use core::fmt::{self, Display, Formatter, Write};

use super::{Describe, Fields, Sequence, Shown};

pub(crate) fn display(element: &impl Describe, f: &mut Formatter<'_>) -> fmt::Result {
    let mut printer = Printer { f, separator: "", result: Ok(()) };
    element.describe(&mut printer);
    printer.result
}

struct Printer<'a, 'f> {
    f: &'a mut Formatter<'f>,
    /// What goes before the next field.
    separator: &'static str,
    result: fmt::Result,
}

impl Printer<'_, '_> {
    // Not generic, so that an element's `Display` is little more than a list of calls.
    fn print(&mut self, name: &str, value: Option<&dyn Display>, unit: &str) -> &mut Self {
        let separator = core::mem::replace(&mut self.separator, ", ");
        self.result = self.result.and_then(|()| {
            self.f.write_str(separator)?;
            let mut space = "";
            for word in name.split_terminator('_') {
                write!(self.f, "{space}{word}")?;
                space = " ";
            }
            if let Some(value) = value {
                write!(self.f, "{space}{value}")?;
            }
            if unit.is_empty() { Ok(()) } else { write!(self.f, " {unit}") }
        });
        self
    }

    fn print_child(&mut self, child: &dyn Display) {
        self.separator = "\n  ";
        self.result = self.result.and_then(|()| write!(Indented(self.f), "\n{child:#}"));
    }
}

impl Fields for Printer<'_, '_> {
    fn field(&mut self, name: &'static str, value: impl Shown) -> &mut Self {
        if is_blank(&value) { self } else { self.print(name, Some(&value), "") }
    }

    fn bare(&mut self, _: &'static str, value: impl Shown) -> &mut Self {
        self.field("", value)
    }

    fn data(&mut self, _: &'static str, _: impl Shown) -> &mut Self {
        self
    }

    fn remark(&mut self, text: impl Display) -> &mut Self {
        self.print("", Some(&text), "")
    }

    fn flag(&mut self, name: &'static str, set: bool) -> &mut Self {
        if set { self.print(name, None, "") } else { self }
    }

    fn measure(&mut self, name: &'static str, value: impl Shown, unit: &'static str) -> &mut Self {
        self.print(name, Some(&value), unit)
    }

    fn children<I>(&mut self, _: &'static str, items: I) -> &mut Self
    where
        I: Iterator<Item: Shown> + Clone,
    {
        if items.clone().next().is_none() {
            self
        } else if self.f.alternate() {
            items.for_each(|item| self.print_child(&item));
            self
        } else {
            self.remark(Sequence(items))
        }
    }

    fn heading(&mut self, text: impl Display) -> &mut Self {
        self.remark(text).separator = ": ";
        self
    }

    fn nested(&mut self, _: &'static str, value: &impl Describe) -> &mut Self {
        value.describe(self);
        self
    }
}

/// Whether `value` prints nothing, which would leave its name standing alone.
fn is_blank(value: &dyn Display) -> bool {
    struct Refusing;

    impl Write for Refusing {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            if text.is_empty() { Ok(()) } else { Err(fmt::Error) }
        }
    }

    write!(Refusing, "{value}").is_ok()
}

/// Indents each line after the first.
struct Indented<'a, 'f>(&'a mut Formatter<'f>);

impl Write for Indented<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.split_inclusive('\n').try_for_each(|line| {
            self.0.write_str(line)?;
            if line.ends_with('\n') { self.0.write_str("  ") } else { Ok(()) }
        })
    }
}
