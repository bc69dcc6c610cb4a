//! The layers of a drawing. Their names are a released format, which CAM programs go by.

#[derive(Clone, Copy)]
pub enum Layer {
    Board,
    Part,
    Offcut,
    Cut,
    /// The layer `0`, which every drawing must have.
    Default,
}

impl Layer {
    pub const ALL: [Self; 5] = [
        Self::Board,
        Self::Part,
        Self::Offcut,
        Self::Cut,
        Self::Default,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Board => "BOARD",
            Self::Part => "PART",
            Self::Offcut => "OFFCUT",
            Self::Cut => "CUT",
            Self::Default => "0",
        }
    }

    /// Returns the layer's number in the AutoCAD Color Index.
    pub fn colour(self) -> u8 {
        const RED: u8 = 1;
        const GREEN: u8 = 3;
        const BLUE: u8 = 5;
        const FOREGROUND: u8 = 7;
        match self {
            Self::Board | Self::Default => FOREGROUND,
            Self::Part => BLUE,
            Self::Offcut => GREEN,
            Self::Cut => RED,
        }
    }
}
