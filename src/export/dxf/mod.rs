//! The patterns at true size, one below another, for CAD and CAM. The first board's lower left corner is the origin.

mod drawing;

use drawing::{Drawing, Layer};

use crate::draw::{FONT_SIZE, LotView, mark, text_width};
use crate::model::{Axis, Kind, Pair, Pattern, Rectangle, Size, Unit};

/// As shares of the stock's length: a bar has no width of its own.
const BAR_WIDTH: f64 = 1.0 / 40.0;
const TEXT_HEIGHT: f64 = 1.0 / 90.0;
const GAP: f64 = 1.0 / 12.0;

pub fn document(views: &[LotView], unit: Unit) -> String {
    let (mut drawing, mut floor) = (Drawing::default(), None);
    for view in views {
        for (index, pattern) in view.plan.patterns.iter().enumerate() {
            let mut board = Board {
                view,
                stock: view.lot.stock[pattern.stock].size,
                top: 0.0,
            };
            let height = board.down(board.stock[Axis::Y].0 as f64);
            board.top = floor.map_or(height, |floor: f64| floor - (GAP * board.length()).ceil());
            board.draw(&mut drawing, pattern, index);
            floor = Some(board.top - height);
        }
    }
    drawing.finish(unit)
}

struct Board<'a> {
    view: &'a LotView<'a>,
    stock: Size,
    /// A plan's y runs down from here, and a drawing's runs up.
    top: f64,
}

impl Board<'_> {
    fn length(&self) -> f64 {
        self.view.unit.number(self.stock[Axis::X])
    }

    fn down(&self, nanometres: f64) -> f64 {
        match self.view.lot.kind {
            Kind::Linear => nanometres * BAR_WIDTH * self.length(),
            Kind::Sheet => nanometres / self.view.unit.nanometres(),
        }
    }

    fn point(&self, place: Size) -> [f64; 2] {
        [
            self.view.unit.number(place[Axis::X]),
            self.top - self.down(place[Axis::Y].0 as f64),
        ]
    }

    fn draw(&self, drawing: &mut Drawing, pattern: &Pattern, index: usize) {
        let (view, height) = (self.view, TEXT_HEIGHT * self.length());
        let corners = |rectangle: Rectangle| {
            [rectangle.start, rectangle.end].map(|corner| self.point(corner))
        };
        drawing.rectangle(
            Layer::Board,
            corners(Rectangle::new(Pair::default(), self.stock)),
        );
        let (number, stock) = view.pattern_title(index);
        let title = format!("{} · {number}: {stock}", view.title());
        drawing.text(
            Layer::Board,
            [self.length() / 2.0, self.top + 2.0 * height],
            height,
            &title,
        );

        for piece in &pattern.pieces {
            let [[left, top], [right, bottom]] = corners(view.place(piece));
            drawing.rectangle(Layer::Part, [[left, top], [right, bottom]]);
            let part = &view.lot.parts[piece.part];
            let mut text = if part.name.is_empty() {
                mark(piece.part)
            } else {
                part.name.clone()
            };
            if !part.reference.is_empty() {
                text += &format!("\n{}", part.reference);
            }
            // A drawing measures text by its capitals, which are some 0.7 of the font's size.
            let fitting = (0.6 * (right - left) * FONT_SIZE / text_width(&text))
                .min(0.4 * (top - bottom) / text.lines().count() as f64);
            drawing.text(
                Layer::Part,
                [left.midpoint(right), top.midpoint(bottom)],
                height.min(fitting),
                &text,
            );
        }
        pattern.offcuts.iter().for_each(|offcut| {
            drawing.rectangle(Layer::Offcut, corners(offcut.rectangle(view.unit)))
        });
        for stroke in view.strokes(pattern) {
            drawing.line(Layer::Cut, stroke.ends().map(|end| self.point(end)));
        }
    }
}
