//! One pattern to scale, in pixels, so that its text has the same size at any width.

use std::collections::BTreeSet;

use super::label::{Label, text_width};
use super::{LotView, Stroke, mark};
use crate::messages::say;
use crate::model::{Axis, Edge, Kind, Pair, Pattern, Piece, Rectangle};

const BAR_HEIGHT: f64 = 38.0;
/// Below the stock: for the marks of pieces that are too small to hold them, and then for the grain arrow.
const CALLOUT_MARGIN: f64 = 22.0;
const GRAIN_MARGIN: f64 = 18.0;
const CALLOUT_GAP: f64 = 8.0;
/// How far inside its edge a band's line runs.
const BAND_INSET: f64 = 2.5;

pub type Point = Pair<f64>;

#[derive(Clone, Debug, PartialEq)]
pub struct Diagram {
    pub width: f64,
    pub height: f64,
    /// The stock first, which shows as waste wherever nothing covers it.
    pub areas: Vec<Area>,
    pub callouts: Vec<Callout>,
    /// The word beside the arrow along a sheet, where some part must follow the grain.
    pub grain: Option<String>,
    pub focus: Option<Focus>,
    /// For those who cannot see it.
    pub description: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Area {
    pub role: Role,
    pub corner: Point,
    pub size: Point,
    pub label: Option<Label>,
    /// The banded edges, each with its band.
    pub bands: Vec<(usize, [Point; 2])>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Stock,
    Part(usize),
    Offcut,
}

/// A mark below the stock, with a line to its piece.
#[derive(Clone, Debug, PartialEq)]
pub struct Callout {
    pub mark: String,
    pub piece: Point,
    /// The top middle of the mark.
    pub place: Point,
}

/// The panel in hand, and where it is cut next.
#[derive(Clone, Debug, PartialEq)]
pub struct Focus {
    pub corner: Point,
    pub size: Point,
    pub cuts: Vec<[Point; 2]>,
}

/// What the diagrams of a lot share.
#[derive(Clone, Copy, PartialEq)]
pub struct Drafting {
    /// Pixels to the nanometre.
    scale: Point,
    has_grain: bool,
    kind: Kind,
}

impl Drafting {
    pub fn zoomed(self, zoom: f64) -> Self {
        let is_to_scale = |axis| self.kind == Kind::Sheet || axis == Axis::X;
        Self {
            scale: Pair::from_fn(|axis| {
                self.scale[axis] * if is_to_scale(axis) { zoom } else { 1.0 }
            }),
            ..self
        }
    }

    pub fn pixels(self, lengths: crate::model::Size) -> Point {
        Pair::from_fn(|axis| lengths[axis].0 as f64 * self.scale[axis])
    }

    pub fn focus(self, strokes: &[Stroke]) -> Option<Focus> {
        let line = |stroke: &Stroke| stroke.ends().map(|end| self.pixels(end));
        let panel = strokes.first()?.panel;
        Some(Focus {
            corner: self.pixels(panel.start),
            size: self.pixels(panel.size()),
            cuts: strokes.iter().map(line).collect(),
        })
    }
}

impl LotView<'_> {
    /// One scale for these patterns, at which the largest stock among them fits `room`.
    pub fn drafting(&self, patterns: &[Pattern], room: [f64; 2]) -> Drafting {
        let largest = |axis: Axis| {
            patterns
                .iter()
                .map(|pattern| self.lot.stock[pattern.stock].size[axis].0)
                .max()
                .unwrap_or(1) as f64
        };
        let along = room[0] / largest(Axis::X);
        let (kind, parts) = (self.lot.kind, &self.lot.parts);
        let scale = match kind {
            Kind::Linear => Pair([along, BAR_HEIGHT]),
            Kind::Sheet => Pair([along.min(room[1] / largest(Axis::Y)); 2]),
        };
        Drafting {
            scale,
            kind,
            has_grain: kind == Kind::Sheet
                && parts.iter().any(|part| part.is_enabled() && !part.rotate),
        }
    }

    pub fn diagram(&self, pattern: &Pattern, drafting: Drafting) -> Diagram {
        let stock = Rectangle::new(Pair::default(), self.lot.stock[pattern.stock].size);
        let mut areas = vec![Area::new(Role::Stock, stock, drafting)];
        for rectangle in pattern
            .offcuts
            .iter()
            .map(|offcut| offcut.rectangle(self.unit))
        {
            let (word, size) = (
                say!(self.locale, "offcut"),
                self.size_text(rectangle.size()),
            );
            let mut offcut = Area::new(Role::Offcut, rectangle, drafting);
            let choices = [
                vec![word.clone(), size.clone()],
                vec![format!("{word} {size}")],
                vec![size],
            ];
            offcut.label = Label::fitting(choices, offcut.size[Axis::X], offcut.size[Axis::Y]);
            // One that is named neither here nor in the key looks like the waste it is.
            if self.lists_offcuts() || offcut.label.is_some() {
                areas.push(offcut);
            }
        }
        areas.extend(
            pattern
                .pieces
                .iter()
                .map(|piece| self.piece_area(piece, drafting)),
        );

        let (callouts, [width, height]) = (callouts(&areas), areas[0].size.0);
        let margins = [
            (!callouts.is_empty(), CALLOUT_MARGIN),
            (drafting.has_grain, GRAIN_MARGIN),
        ];
        let (stock, count) = (self.stock_title(pattern.stock), pattern.pieces.len());
        Diagram {
            width,
            height: height
                + margins
                    .iter()
                    .filter(|(is_needed, _)| *is_needed)
                    .map(|(_, margin)| margin)
                    .sum::<f64>(),
            areas,
            callouts,
            grain: drafting.has_grain.then(|| say!(self.locale, "grain")),
            focus: None,
            description: say!(self.locale, "diagram-of", stock = stock, count = count),
        }
    }

    fn piece_area(&self, piece: &Piece, drafting: Drafting) -> Area {
        let part = &self.lot.parts[piece.part];
        let (mark, size) = (mark(piece.part), self.part_size(piece.part));
        let mut area = Area::new(Role::Part(piece.part), self.place(piece), drafting);
        let band = |(edge, band): (Edge, usize)| {
            (
                band,
                area.along(edge.turned_if(piece.rotated == Some(true))),
            )
        };
        area.bands = part.banding.edges().map(band).collect();

        let named = format!("{mark} {}", part.name).trim_end().to_owned();
        let choices = [
            vec![named, size.clone()],
            vec![mark.clone(), size.clone()],
            vec![format!("{mark} · {size}")],
            vec![mark.clone()],
        ];
        let [width, height] = area.size.0.map(|side| {
            side - if area.bands.is_empty() {
                0.0
            } else {
                3.0 * BAND_INSET
            }
        });
        area.label =
            Label::fitting(choices, width, height).or_else(|| Label::small(mark, width, height));
        area
    }
}

impl Area {
    fn new(role: Role, rectangle: Rectangle, drafting: Drafting) -> Self {
        let [corner, size] =
            [rectangle.start, rectangle.size()].map(|lengths| drafting.pixels(lengths));
        Self {
            role,
            corner,
            size,
            label: None,
            bands: Vec::new(),
        }
    }

    pub fn middle(&self) -> Point {
        Pair::from_fn(|axis| self.corner[axis] + self.size[axis] / 2.0)
    }

    /// Where a line from below meets it: the middle of a small piece, and near the foot of a tall one.
    fn foot(&self) -> Point {
        let middle = self.middle();
        middle.with(
            Axis::Y,
            middle[Axis::Y].max(self.corner[Axis::Y] + self.size[Axis::Y] - CALLOUT_MARGIN),
        )
    }

    /// A line just inside an edge, where it cannot be taken for the neighbour's.
    fn along(&self, edge: Edge) -> [Point; 2] {
        let inset = Pair::from_fn(|axis| BAND_INSET.min(self.size[axis] / 4.0));
        let near = Pair::from_fn(|axis| self.corner[axis] + inset[axis]);
        let far = Pair::from_fn(|axis| self.corner[axis] + self.size[axis] - inset[axis]);
        let across = edge.runs_along().other();
        let at = if matches!(edge, Edge::Top | Edge::Left) {
            near[across]
        } else {
            far[across]
        };
        [near, far].map(|end| end.with(across, at))
    }
}

/// One for each part that has pieces with no label, from its lowest such piece, as far as there is room in the margin.
fn callouts(areas: &[Area]) -> Vec<Callout> {
    let [width, height] = areas[0].size.0;
    let mut bare: Vec<&Area> = areas.iter().filter(|area| area.label.is_none()).collect();
    bare.sort_by(|one, other| other.middle()[Axis::Y].total_cmp(&one.middle()[Axis::Y]));
    let (mut parts, mut room) = (BTreeSet::new(), width);
    let pitch = |mark: &str| text_width(mark) + CALLOUT_GAP;
    let callout = |area: &Area| {
        let Role::Part(part) = area.role else {
            return None;
        };
        let mark = parts.insert(part).then(|| mark(part))?;
        room -= pitch(&mark);
        (room >= 0.0).then(|| Callout {
            mark,
            piece: area.foot(),
            place: area.middle().with(Axis::Y, height + CALLOUT_GAP),
        })
    };
    let mut callouts: Vec<Callout> = bare.into_iter().filter_map(callout).collect();
    callouts.sort_by(|one, other| one.piece[Axis::X].total_cmp(&other.piece[Axis::X]));
    // Pushed apart to the right, and then back from the right edge.
    let mut free = 0.0;
    for Callout { mark, place, .. } in &mut callouts {
        place[Axis::X] = place[Axis::X].max(free + pitch(mark) / 2.0);
        free = place[Axis::X] + pitch(mark) / 2.0;
    }
    free = width;
    for Callout { mark, place, .. } in callouts.iter_mut().rev() {
        place[Axis::X] = place[Axis::X].min(free - pitch(mark) / 2.0);
        free = place[Axis::X] - pitch(mark) / 2.0;
    }
    callouts
}
