//! One pattern to scale. It is laid out in pixels, so that its text has the same size at any width.

use super::callouts::{CALLOUT_MARGIN, Callout, callouts};
use super::diagram_scale::DiagramScale;
use super::lettering::Lettering;
use super::lot_view::LotView;
use super::marks::mark;
use super::passes::Pass;
use super::shape::{BAND_INSET, Point, Role, Shape};
use crate::messages::say;
use crate::model::{Kind, Pair, Pattern, Piece, Rectangle};

/// The height that the grain arrow takes, below the stock and any callouts.
const GRAIN_MARGIN: f64 = 18.0;

/// All that is drawn of one pattern.
#[derive(Clone, Debug, PartialEq)]
pub struct Diagram {
    pub width: f64,
    pub height: f64,
    /// The stock comes first, and shows as waste wherever no other shape covers it.
    pub shapes: Vec<Shape>,
    pub callouts: Vec<Callout>,
    /// The word beside the arrow along a sheet, if some part must follow the grain.
    pub grain: Option<String>,
    pub focus: Option<Focus>,
    /// What a screen reader says in place of the picture.
    pub description: String,
}

/// The panel in hand, and where it is cut next.
#[derive(Clone, Debug, PartialEq)]
pub struct Focus {
    pub corner: Point,
    pub size: Point,
    pub cuts: Vec<[Point; 2]>,
}

impl DiagramScale {
    /// Returns the focus on the passes that are due, or `None` if there are none.
    pub fn focus(self, passes: &[Pass]) -> Option<Focus> {
        let panel = passes.first()?.panel;
        let line = |pass: &Pass| pass.ends().map(|end| self.pixels(end));
        Some(Focus {
            corner: self.pixels(panel.start),
            size: self.pixels(panel.size()),
            cuts: passes.iter().map(line).collect(),
        })
    }

    fn shape(self, role: Role, rectangle: Rectangle) -> Shape {
        Shape {
            role,
            corner: self.pixels(rectangle.start),
            size: self.pixels(rectangle.size()),
            lettering: None,
            bands: Vec::new(),
        }
    }
}

impl LotView<'_> {
    pub fn diagram(&self, pattern: &Pattern, scale: DiagramScale) -> Diagram {
        let stock = Rectangle::new(Pair::default(), self.lot.stock[pattern.stock].size);
        let stock = scale.shape(Role::Stock, stock);
        let stock_size = stock.size;

        let mut shapes = vec![stock];
        for offcut in &pattern.offcuts {
            let shape = self.offcut_shape(offcut.rectangle(self.unit), scale);
            // An offcut that is named neither here nor in the key is left to look like waste.
            if self.lists_offcuts() || shape.lettering.is_some() {
                shapes.push(shape);
            }
        }
        for piece in &pattern.pieces {
            shapes.push(self.piece_shape(piece, scale));
        }

        let callouts = callouts(&shapes, stock_size);
        let grain = self.has_grain().then(|| say!(self.locale, "grain"));
        let mut margin = 0.0;
        if !callouts.is_empty() {
            margin += CALLOUT_MARGIN;
        }
        if grain.is_some() {
            margin += GRAIN_MARGIN;
        }
        let description = say!(
            self.locale,
            "diagram-of",
            stock = self.stock_title(pattern.stock),
            count = pattern.pieces.len()
        );
        let Pair([width, height]) = stock_size;
        Diagram {
            width,
            height: height + margin,
            shapes,
            callouts,
            grain,
            focus: None,
            description,
        }
    }

    /// Whether some part must follow the grain of the sheet.
    fn has_grain(&self) -> bool {
        let parts = &self.lot.parts;
        self.lot.kind == Kind::Sheet && parts.iter().any(|part| part.is_enabled() && !part.rotate)
    }

    fn offcut_shape(&self, offcut: Rectangle, scale: DiagramScale) -> Shape {
        let word = say!(self.locale, "offcut");
        let size = self.size_text(offcut.size());
        let choices = [
            vec![word.clone(), size.clone()],
            vec![format!("{word} {size}")],
            vec![size],
        ];
        let mut shape = scale.shape(Role::Offcut, offcut);
        let Pair([width, height]) = shape.size;
        shape.lettering = Lettering::fitting(choices, width, height);
        shape
    }

    fn piece_shape(&self, piece: &Piece, scale: DiagramScale) -> Shape {
        let part = &self.lot.parts[piece.part];
        let mut shape = scale.shape(Role::Part(piece.part), self.piece_rectangle(piece));
        for (edge, band) in part.banding.edges() {
            shape.add_band(edge.turned_if(piece.rotated == Some(true)), band);
        }

        let mark = mark(piece.part);
        let size = self.part_size(piece.part);
        let mark_and_name = format!("{mark} {}", part.name).trim_end().to_owned();
        let choices = [
            vec![mark_and_name, size.clone()],
            vec![mark.clone(), size.clone()],
            vec![format!("{mark} · {size}")],
            vec![mark.clone()],
        ];
        // The lettering must stay clear of the bands' lines.
        let clearance = if shape.bands.is_empty() {
            0.0
        } else {
            3.0 * BAND_INSET
        };
        let [width, height] = shape.size.0.map(|side| side - clearance);
        shape.lettering = Lettering::fitting(choices, width, height)
            .or_else(|| Lettering::small(mark, width, height));
        shape
    }
}
