//! The patterns at true size, one below another, for CAD and CAM.
//!
//! The origin is the lower left corner of the first bar or sheet.

mod drawing;
mod layer;
mod sections;
mod writer;

use drawing::Drawing;
use layer::Layer;

use crate::draw::{FONT_SIZE, LotView, PatternTitle, mark, text_width};
use crate::model::{Axis, Kind, Length, Pair, Pattern, Piece, Rectangle, Size, Unit};

// These are shares of the stock's length, so that a drawing looks the same in any unit.
const BAR_WIDTH: f64 = 1.0 / 40.0;
const TEXT_HEIGHT: f64 = 1.0 / 90.0;
const GAP: f64 = 1.0 / 12.0;

pub fn document(views: &[LotView], unit: Unit) -> String {
    let mut drawing = Drawing::default();
    let mut last_bottom: Option<f64> = None;
    for view in views {
        for (index, pattern) in view.plan.patterns.iter().enumerate() {
            let mut stock = PlacedStock {
                view,
                size: view.lot.stock[pattern.stock].size,
                top: 0.0,
            };
            let height = stock.depth(stock.size[Axis::Y]);
            stock.top = match last_bottom {
                Some(bottom) => bottom - (GAP * stock.length()).ceil(),
                None => height,
            };
            stock.draw(&mut drawing, pattern, index);
            last_bottom = Some(stock.top - height);
        }
    }
    drawing.finish(unit)
}

/// A bar or sheet at its place in the drawing.
struct PlacedStock<'a> {
    view: &'a LotView<'a>,
    size: Size,
    /// The height of its top edge. A plan's y runs down from here, and a drawing's runs up.
    top: f64,
}

impl PlacedStock<'_> {
    fn length(&self) -> f64 {
        self.view.unit.number(self.size[Axis::X])
    }

    fn text_height(&self) -> f64 {
        TEXT_HEIGHT * self.length()
    }

    /// Returns how far below the top edge a plan's `y` is drawn.
    fn depth(&self, y: Length) -> f64 {
        let nanometres = y.0 as f64;
        match self.view.lot.kind {
            // The model takes a bar to be one nanometre wide, which nobody could see.
            Kind::Linear => nanometres * BAR_WIDTH * self.length(),
            Kind::Sheet => nanometres / self.view.unit.nanometres(),
        }
    }

    fn point(&self, position: Size) -> [f64; 2] {
        let x = self.view.unit.number(position[Axis::X]);
        let y = self.top - self.depth(position[Axis::Y]);
        [x, y]
    }

    fn corners(&self, rectangle: Rectangle) -> [[f64; 2]; 2] {
        [self.point(rectangle.start), self.point(rectangle.end)]
    }

    fn draw(&self, drawing: &mut Drawing, pattern: &Pattern, index: usize) {
        let view = self.view;
        let outline = Rectangle::new(Pair::default(), self.size);
        drawing.rectangle(Layer::Board, self.corners(outline));

        let PatternTitle { number, stock } = view.pattern_title(index);
        let title = format!("{} · {number}: {stock}", view.title());
        let above = [self.length() / 2.0, self.top + 2.0 * self.text_height()];
        drawing.text(Layer::Board, above, self.text_height(), &title);

        for piece in &pattern.pieces {
            self.draw_piece(drawing, piece);
        }
        for offcut in &pattern.offcuts {
            drawing.rectangle(Layer::Offcut, self.corners(offcut.rectangle(view.unit)));
        }
        for pass in view.passes(pattern) {
            drawing.line(Layer::Cut, pass.ends().map(|end| self.point(end)));
        }
    }

    fn draw_piece(&self, drawing: &mut Drawing, piece: &Piece) {
        let corners = self.corners(self.view.piece_rectangle(piece));
        drawing.rectangle(Layer::Part, corners);

        let part = &self.view.lot.parts[piece.part];
        let mut text = if part.name.is_empty() {
            mark(piece.part)
        } else {
            part.name.clone()
        };
        if !part.reference.is_empty() {
            text += &format!("\n{}", part.reference);
        }
        // A drawing measures text by its capitals, which are some 0.7 of the font's size. These
        // shares are smaller, to leave a margin.
        let [[left, top], [right, bottom]] = corners;
        let to_fit_width = 0.6 * (right - left) * FONT_SIZE / text_width(&text);
        let to_fit_height = 0.4 * (top - bottom) / text.lines().count() as f64;
        let height = self.text_height().min(to_fit_width).min(to_fit_height);
        let middle = [left.midpoint(right), top.midpoint(bottom)];
        drawing.text(Layer::Part, middle, height, &text);
    }
}
