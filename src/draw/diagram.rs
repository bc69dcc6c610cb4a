//! One pattern to scale, in pixels, so that its text has the same size at any width.

use super::label::Label;
use super::{LotView, mark, one_line};
use crate::messages::say;
use crate::model::{Axis, Kind, Pair, Pattern, Rectangle};

const BAR_HEIGHT: f64 = 38.0;
const MOST_SHEET_HEIGHT: f64 = 520.0;
/// Below a sheet, for the grain arrow.
const GRAIN_MARGIN: f64 = 18.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Diagram {
    pub width: f64,
    pub height: f64,
    /// The stock first, which shows as waste wherever nothing covers it.
    pub areas: Vec<Area>,
    /// The word beside the arrow along a sheet, where some part must follow the grain.
    pub grain: Option<String>,
    /// For those who cannot see it.
    pub description: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Area {
    pub role: Role,
    pub corner: Pair<f64>,
    pub size: Pair<f64>,
    pub label: Option<Label>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Stock,
    Part(usize),
    Offcut,
}

impl LotView<'_> {
    /// All patterns of a lot share one scale, at which its largest stock in use is at most `width` wide.
    pub fn diagrams(&self, width: f64) -> impl Iterator<Item = Diagram> {
        let largest = |axis: Axis| {
            let sides = self.plan.patterns.iter().map(|pattern| self.lot.stock[pattern.stock].size[axis].0);
            sides.max().unwrap_or(1) as f64
        };
        let along = width / largest(Axis::X);
        let scale = match self.lot.kind {
            Kind::Linear => Pair([along, BAR_HEIGHT]),
            Kind::Sheet => Pair([along.min(MOST_SHEET_HEIGHT / largest(Axis::Y)); 2]),
        };
        let has_grain = self.lot.kind == Kind::Sheet && self.lot.parts.iter().any(|part| !part.rotate);
        self.plan.patterns.iter().map(move |pattern| self.diagram(pattern, scale, has_grain))
    }

    fn diagram(&self, pattern: &Pattern, scale: Pair<f64>, has_grain: bool) -> Diagram {
        let area = |role, rectangle: Rectangle, choices: Vec<Vec<String>>| {
            let [corner, size] =
                [rectangle.start, rectangle.size()].map(|pair| Pair::from_fn(|axis| pair[axis].0 as f64 * scale[axis]));
            Area { role, corner, size, label: Label::fitting(choices, size[Axis::X], size[Axis::Y]) }
        };
        let stock = &self.lot.stock[pattern.stock];
        let mut areas = vec![area(Role::Stock, Rectangle::new(Pair::default(), stock.size), Vec::new())];

        for rectangle in pattern.offcuts.iter().map(|offcut| offcut.rectangle(self.unit)) {
            let (word, size) = (say!(self.catalogue, "offcut"), self.lot.format_size(rectangle.size(), self.unit));
            let choices = vec![vec![word.clone(), size.clone()], vec![format!("{word} {size}")], vec![size]];
            let offcut = area(Role::Offcut, rectangle, choices);
            // One that is named neither here nor in the key looks like the waste it is.
            if self.lists_offcuts() || offcut.label.is_some() {
                areas.push(offcut);
            }
        }
        for piece in &pattern.pieces {
            let part = &self.lot.parts[piece.part];
            let (mark, size) = (mark(piece.part), &part.size_text);
            let named = format!("{mark} {}", one_line(&part.name)).trim_end().to_owned();
            let choices = vec![
                vec![named, size.clone()],
                vec![mark.clone(), size.clone()],
                vec![format!("{mark} · {size}")],
                vec![mark.clone()],
            ];
            let mut area = area(Role::Part(piece.part), piece.rectangle(part.size, self.unit), choices);
            area.label = area.label.or_else(|| Label::small(mark, area.size[Axis::X], area.size[Axis::Y]));
            areas.push(area);
        }

        let [width, height] = areas[0].size.0;
        Diagram {
            width,
            height: height + if has_grain { GRAIN_MARGIN } else { 0.0 },
            areas,
            grain: has_grain.then(|| say!(self.catalogue, "grain")),
            description: say!(
                self.catalogue,
                "diagram-of",
                stock = self.stock_title(pattern.stock),
                count = pattern.pieces.len()
            ),
        }
    }
}
