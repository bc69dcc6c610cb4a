//! The syntax of DXF: a file is a list of groups, each a line with a code and a line with a value.
//!
//! These codes mean the same in all the records that are written here.
//!
//! | code | value |
//! |---|---|
//! | 0 | The kind of the record that begins. |
//! | 2 | A name. |
//! | 5 | The record's handle. |
//! | 8 | The layer. |
//! | 9 | The name of a variable in the header. |
//! | 10, 20 | The x and y of a point. Further points have 11 and 21, and so on. |
//! | 100 | The class to which the groups after it belong. |
//! | 330 | The handle of the record's owner. |

use std::fmt::{self, Display, Write};

use super::layer::Layer;

/// The number by which one record refers to another.
#[derive(Clone, Copy)]
pub struct Handle(u32);

/// The records that others refer to have fixed handles. All further ones count on from the last.
impl Handle {
    pub const MODEL_SPACE: Self = Self(1);
    pub const PAPER_SPACE: Self = Self(2);
    pub const ROOT: Self = Self(3);
    pub const GROUPS: Self = Self(4);
    pub const PLOT_STYLES: Self = Self(5);
    pub const PLOT_STYLE: Self = Self(6);
}

impl Display for Handle {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:X}", self.0)
    }
}

/// Writes several groups, each as `code => value`.
macro_rules! put {
    ($writer:expr $(, $code:literal => $value:expr)+ $(,)?) => {{ $($writer.put($code, $value);)+ }};
}
pub(super) use put;

#[derive(Default)]
pub struct Writer {
    pub text: String,
    handles_given: u32,
}

impl Writer {
    pub fn put(&mut self, code: u16, value: impl Display) {
        // Writing to a string cannot fail.
        _ = write!(self.text, "{code:>3}\r\n{value}\r\n");
    }

    pub fn new_handle(&mut self) -> Handle {
        self.handles_given += 1;
        Handle(Handle::PLOT_STYLE.0 + self.handles_given)
    }

    pub fn section(&mut self, name: &str, contents: impl FnOnce(&mut Self)) {
        put!(self, 0 => "SECTION", 2 => name);
        contents(self);
        self.put(0, "ENDSEC");
    }

    /// Writes the groups that every entity starts with.
    pub fn begin_entity(&mut self, kind: &str, owner: Handle, layer: Layer, class: &str) {
        let handle = self.new_handle();
        put!(self, 0 => kind, 5 => handle, 330 => owner);
        put!(self, 100 => "AcDbEntity", 8 => layer.name(), 100 => class);
    }
}
